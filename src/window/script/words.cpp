#include "window/script/words.h"

#include "text/encoding.h"
#include "text/strings.h"

namespace chalk {
namespace {

bool is_blank(char32_t c) { return c == U'\uFEFF' || trim(to_utf8({&c, 1})).empty(); }

/// Word processors curl the quotes that people type.
bool is_curly_quote(char32_t c) { return c == U'\u201C' || c == U'\u201D' || c == U'\u201E'; }

char32_t unescaped(char32_t c) {
    switch (c) {
        case 'n': return '\n';
        case 't': return '\t';
        case '"':
        case '\\': return c;
        default:
            throw ScriptMistake("unknown escape \\" + to_utf8({&c, 1}) + R"(; there are \", \\, \n and \t)");
    }
}

/// `rest` starts at the opening quote, and is left after the closing one.
std::u32string take_quoted(std::u32string_view& rest) {
    const bool curly = is_curly_quote(rest.front());
    std::u32string text;
    for (size_t i = 1; i < rest.size(); ++i) {
        if (rest[i] == '"' || (curly && is_curly_quote(rest[i]))) {
            rest.remove_prefix(i + 1);
            return text;
        }
        text += rest[i] == '\\' && i + 1 < rest.size() ? unescaped(rest[++i]) : rest[i];
    }
    throw ScriptMistake("the closing quote is missing");
}

std::u32string take_bare(std::u32string_view& rest) {
    size_t end = 0;
    while (end < rest.size() && !is_blank(rest[end])) ++end;
    std::u32string text(rest.substr(0, end));
    rest.remove_prefix(end);
    return text;
}

}  // namespace

std::vector<std::string> script_words(std::string_view line) {
    const std::u32string characters = code_points(line);
    std::u32string_view rest = characters;
    std::vector<std::string> words;
    while (!rest.empty()) {
        if (is_blank(rest.front())) {
            rest.remove_prefix(1);
        } else if (rest.front() == '"' || is_curly_quote(rest.front())) {
            words.push_back(to_utf8(take_quoted(rest)));
        } else if (rest.front() == '#') {
            break;
        } else {
            words.push_back(to_utf8(take_bare(rest)));
        }
    }
    return words;
}

std::string quoted_word(std::string_view text) {
    return '"' + replace_all(replace_all(text, "\\", "\\\\"), "\"", "\\\"") + '"';
}

}  // namespace chalk
