// Just enough of C's and C++'s lexical rules to tell code from comments and strings.
#pragma once

#include <string_view>
#include <vector>

namespace chalk::cli {

struct Token {
    enum class Kind {
        kWord,  ///< an identifier or a keyword
        kNumber,
        kLiteral,  ///< a string or a character, with its quotes
        kRawLiteral,
        kHeaderName,  ///< what follows #include, with its <> or ""
        kPunctuation  ///< one character, or `::` or `->`
    };

    Kind kind;
    std::string_view text;  ///< points into the source
    int line;
    int depth;  ///< how many braces are open round it; a brace does not count itself
    bool in_directive;
};

/// Accepts any text whose lines end in "\n". Directives are not obeyed: every branch of an #if is read.
std::vector<Token> tokenize(std::string_view source);

bool is_word_character(char c);

}  // namespace chalk::cli
