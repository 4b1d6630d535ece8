#include "text/encoding.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

namespace chalk {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kReplacement = 0xFFFD;
constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

bool is_character(char32_t c) { return c <= 0x10FFFF && (c < 0xD800 || c > 0xDFFF); }

/// Removes one character from the front of `bytes`, or one byte if it starts no valid sequence.
std::optional<char32_t> take_utf8(std::string_view& bytes) {
    const uint8_t lead = bytes.front();
    bytes.remove_prefix(1);
    if (lead < 0x80) return lead;
    const size_t tail = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC0 || lead > 0xF7 || bytes.size() < tail) return std::nullopt;
    char32_t c = lead & (0x3F >> tail);
    for (const uint8_t byte : bytes.substr(0, tail)) {
        if ((byte & 0xC0) != 0x80) return std::nullopt;
        c = c << 6 | (byte & 0x3F);
    }
    constexpr std::array<char32_t, 4> kSmallestWithTail{0, 0x80, 0x800, 0x10000};
    if (c < kSmallestWithTail[tail] || !is_character(c)) return std::nullopt;
    bytes.remove_prefix(tail);
    return c;
}

std::u32string code_units(std::string_view bytes, size_t width, bool big_endian) {
    std::u32string units;
    for (; bytes.size() >= width; bytes.remove_prefix(width)) {
        char32_t unit = 0;
        for (size_t i = 0; i < width; ++i) unit = unit << 8 | uint8_t(bytes[big_endian ? i : width - 1 - i]);
        units += unit;
    }
    return units;
}

std::u32string join_surrogates(std::u32string_view units) {
    std::u32string characters;
    for (const char32_t unit : units) {
        if (unit >> 10 == 0xDC00 >> 10 && !characters.empty() && characters.back() >> 10 == 0xD800 >> 10) {
            characters.back() = 0x10000 + ((characters.back() & 0x3FF) << 10 | (unit & 0x3FF));
        } else {
            characters += unit;
        }
    }
    return characters;
}

std::u32string from_windows_1252(std::string_view bytes) {
    // The only 32 characters in which it differs from Latin-1.
    constexpr std::u32string_view kFrom0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    std::u32string characters;
    for (const uint8_t byte : bytes) characters += byte >> 5 == 4 ? kFrom0x80[byte - 0x80] : char32_t(byte);
    return characters;
}

std::string transcode(std::string_view bytes) {
    switch (detect_encoding(bytes)) {
        case Encoding::kUtf16Le: return to_utf8(join_surrogates(code_units(bytes, 2, false)));
        case Encoding::kUtf16Be: return to_utf8(join_surrogates(code_units(bytes, 2, true)));
        case Encoding::kUtf32Le: return to_utf8(code_units(bytes, 4, false));
        case Encoding::kUtf32Be: return to_utf8(code_units(bytes, 4, true));
        case Encoding::kCodePage: return to_utf8(from_windows_1252(bytes));
        case Encoding::kUtf8: break;
    }
    return to_utf8(code_points(bytes));
}

}  // namespace

Encoding detect_encoding(std::string_view bytes) {
    if (bytes.starts_with(kUtf8Mark)) return Encoding::kUtf8;
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return Encoding::kUtf32Le;
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return Encoding::kUtf32Be;
    if (bytes.starts_with("\xFF\xFE")) return Encoding::kUtf16Le;
    if (bytes.starts_with("\xFE\xFF")) return Encoding::kUtf16Be;

    // In UTF-16 every ASCII character has a zero byte, always on the same side.
    std::array<size_t, 2> zeros{};
    for (size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (bytes.size() % 2 == 0 && more * 8 > bytes.size() && fewer * 4 < more) {
        return zeros[1] > zeros[0] ? Encoding::kUtf16Le : Encoding::kUtf16Be;
    }
    return is_utf8(bytes) ? Encoding::kUtf8 : Encoding::kCodePage;
}

std::string decode_text(std::string_view bytes) {
    std::string text = transcode(bytes);
    while (text.starts_with(kUtf8Mark)) text.erase(0, kUtf8Mark.size());
    return with_unix_line_ends(text);
}

std::string with_unix_line_ends(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    for (size_t i = 0; i < text.size(); ++i) {
        result += text[i] == '\r' ? '\n' : text[i];
        if (text.substr(i).starts_with("\r\r\n")) ++i;
        if (text.substr(i).starts_with("\r\n")) ++i;
    }
    return result;
}

bool is_utf8(std::string_view bytes) {
    while (!bytes.empty()) {
        if (!take_utf8(bytes)) return false;
    }
    return true;
}

std::u32string code_points(std::string_view utf8) {
    std::u32string characters;
    while (!utf8.empty()) characters += take_utf8(utf8).value_or(kReplacement);
    return characters;
}

std::string to_utf8(std::u32string_view characters) {
    constexpr std::array<uint8_t, 4> kLeadWithTail{0, 0xC0, 0xE0, 0xF0};
    std::string bytes;
    for (char32_t c : characters) {
        if (!is_character(c)) c = kReplacement;
        int tail = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
        bytes += char(kLeadWithTail[tail] | c >> (6 * tail));
        while (tail-- > 0) bytes += char(0x80 | (c >> (6 * tail) & 0x3F));
    }
    return bytes;
}

}  // namespace chalk
