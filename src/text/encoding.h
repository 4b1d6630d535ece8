// Text as people save it: with a byte-order mark, in UTF-16 or a code page, with any line ends.
#pragma once

#include <string>
#include <string_view>

namespace chalk {

enum class Encoding { kUtf8, kUtf16Le, kUtf16Be, kUtf32Le, kUtf32Be, kCodePage };

/// Goes by the byte-order mark, then by where the zero bytes are. What is left and is not UTF-8 is
/// `kCodePage`: a file does not say which one.
Encoding detect_encoding(std::string_view bytes);

/// UTF-8 with no byte-order mark and with "\n" line ends. A code page is read as Windows-1252.
std::string decode_text(std::string_view bytes);

/// Turns "\r\n", "\r\r\n" and a lone "\r" into "\n".
std::string with_unix_line_ends(std::string_view text);

bool is_utf8(std::string_view bytes);

/// Each byte that is not part of a valid sequence becomes U+FFFD.
std::u32string code_points(std::string_view utf8);

std::string to_utf8(std::u32string_view characters);

}  // namespace chalk
