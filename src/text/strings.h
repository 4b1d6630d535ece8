// Small operations on UTF-8 strings. None depends on the locale.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace chalk {

/// Without white space at either end, no-break and ideographic spaces included.
std::string_view trim(std::string_view text);

/// The pieces between separators. A separator at the very end starts no new piece.
std::vector<std::string_view> split(std::string_view text, char separator);

/// Whether `word` is one of the words, parted by single spaces, in `list`.
bool has_word(std::string_view list, std::string_view word);

/// Changes only ASCII letters.
std::string lower_case(std::string_view text);

std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

/// Safe as the content of an HTML or XML element or attribute, whatever bytes `text` holds.
std::string escape_markup(std::string_view text);

/// As a data: URL holds bytes.
std::string base64(std::string_view bytes);

}  // namespace chalk
