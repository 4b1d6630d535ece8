// Splits a script's line into words.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace chalk {

/// What is wrong with a line. The parser adds where it is.
class ScriptMistake : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Without quotes, escapes and the comment. Throws ScriptMistake.
std::vector<std::string> script_words(std::string_view line);

/// The word that script_words() reads as `text`.
std::string quoted_word(std::string_view text);

}  // namespace chalk
