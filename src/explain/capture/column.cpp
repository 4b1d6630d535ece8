#include "explain/capture/column.h"

#include <zlib.h>

#include <numeric>
#include <vector>

#include "text/strings.h"

namespace chalk::explain {

std::string packed_text(std::string_view bytes) {
    constexpr int kQuickLevel = 3;
    uLongf size = compressBound(bytes.size());
    std::string deflated(size, '\0');
    compress2(reinterpret_cast<Bytef*>(deflated.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
              bytes.size(), kQuickLevel);
    deflated.resize(size);
    return '"' + base64(deflated) + '"';
}

std::string packed_words(std::span<const uint32_t> words) {
    std::string bytes(4 * words.size(), '\0');
    for (size_t byte = 0; byte < 4; ++byte) {
        for (size_t i = 0; i < words.size(); ++i) bytes[byte * words.size() + i] = char(words[i] >> 8 * byte);
    }
    return packed_text(bytes);
}

std::string packed_differences(std::span<const uint32_t> words) {
    std::vector<uint32_t> differences(words.size());
    std::adjacent_difference(words.begin(), words.end(), differences.begin());
    return packed_words(differences);
}

}  // namespace chalk::explain
