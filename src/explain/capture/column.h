// How the inspector's bulk data are stored. page/data.js reads them back.
#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace chalk::explain {

/// Deflated, in base64, as a JSON string.
std::string packed_text(std::string_view bytes);

/// The same, of each word's first byte, then each one's second, and so on: like bytes compress well together.
std::string packed_words(std::span<const uint32_t> words);

/// The same, of each word's difference from the one before.
std::string packed_differences(std::span<const uint32_t> words);

}  // namespace chalk::explain
