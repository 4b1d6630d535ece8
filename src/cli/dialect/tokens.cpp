#include "cli/dialect/tokens.h"

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <string>

namespace chalk::cli {
namespace {

class Lexer {
public:
    explicit Lexer(std::string_view source) : rest_(source) {}

    std::vector<Token> read_all() {
        while (!rest_.empty()) {
            if (!skip_space_or_comment()) read_token();
        }
        return std::move(tokens_);
    }

private:
    using Kind = Token::Kind;

    void advance(size_t count) {
        const std::string_view passed = rest_.substr(0, count);
        line_ += std::count(passed.begin(), passed.end(), '\n');
        rest_.remove_prefix(passed.size());
    }

    /// The length up to the end of the first `closer` at or after `from`, or of all that is left.
    size_t length_through(std::string_view closer, size_t from) const {
        const size_t at = rest_.find(closer, from);
        return at == std::string_view::npos ? rest_.size() : at + closer.size();
    }

    size_t logical_line_length() const {
        size_t end = rest_.find('\n');
        while (end != std::string_view::npos && rest_[end - 1] == '\\') end = rest_.find('\n', end + 1);
        return std::min(end, rest_.size());
    }

    bool skip_space_or_comment() {
        if (rest_[0] == '\n') in_directive_ = false;
        const size_t length = std::isspace(uint8_t(rest_[0])) ? 1
                              : rest_.starts_with("\\\n")     ? 2
                              : rest_.starts_with("//")       ? logical_line_length()
                              : rest_.starts_with("/*")       ? length_through("*/", 2)
                                                              : 0;
        advance(length);
        return length > 0;
    }

    void read_token() {
        const char first = rest_[0];
        if (directive_name() == "include" && (first == '<' || first == '"')) {
            emit(Kind::kHeaderName, header_name_length());
        } else if (first == '"' || first == '\'') {
            emit(Kind::kLiteral, literal_length());
        } else if (std::isdigit(uint8_t(first))) {
            emit(Kind::kNumber, number_length());
        } else if (is_word_character(first)) {
            read_word();
        } else {
            read_punctuation();
        }
    }

    size_t header_name_length() const {
        const size_t end = std::min(rest_.find_first_of(rest_[0] == '<' ? ">\n" : "\"\n", 1), rest_.size());
        return end < rest_.size() && rest_[end] != '\n' ? end + 1 : end;
    }

    /// A quote that is never closed, as in `#error don't`, reaches to the end of its line.
    size_t literal_length() const {
        size_t end = 1;
        while (end < rest_.size() && rest_[end] != rest_[0] && rest_[end] != '\n')
            end += rest_[end] == '\\' ? 2 : 1;
        return end < rest_.size() && rest_[end] != '\n' ? end + 1 : end;
    }

    size_t number_length() const {
        size_t end = 1;
        while (end < rest_.size() &&
               (std::isalnum(uint8_t(rest_[end])) || rest_[end] == '.' || rest_[end] == '\''))
            ++end;
        return end;
    }

    void read_word() {
        const size_t length = std::find_if_not(rest_.begin(), rest_.end(), is_word_character) - rest_.begin();
        const std::string_view word = rest_.substr(0, length);
        const bool raw_prefix = word == "R" || word == "LR" || word == "uR" || word == "UR" || word == "u8R";
        if (raw_prefix && rest_.substr(length).starts_with('"')) {
            const size_t body = length_through("(", length);
            const std::string delimiter(rest_.substr(length + 1, body - length - 2));
            emit(Kind::kRawLiteral, length_through(")" + delimiter + "\"", body));
            return;
        }
        emit(Kind::kWord, length);
        follow_conditional(directive_name());
    }

    void read_punctuation() {
        const char c = rest_[0];
        if (c == '#' && !in_directive_) {
            in_directive_ = true;
            directive_start_ = tokens_.size();
        }
        if (c == '}' && !in_directive_) depth_ = std::max(depth_ - 1, 0);
        emit(Kind::kPunctuation, rest_.starts_with("::") || rest_.starts_with("->") ? 2 : 1);
        if (c == '{' && !in_directive_) ++depth_;
    }

    /// The last token, if it is the word after a directive's `#`.
    std::string_view directive_name() const {
        return in_directive_ && tokens_.size() == directive_start_ + 2 ? tokens_.back().text : "";
    }

    /// Each branch of an #if may open the same brace, so each starts from the depth at the #if.
    void follow_conditional(std::string_view directive) {
        if (directive.starts_with("if")) depths_at_if_.push_back(depth_);
        if (depths_at_if_.empty()) return;
        if (directive.starts_with("el")) depth_ = depths_at_if_.back();
        if (directive == "endif") depths_at_if_.pop_back();
    }

    void emit(Kind kind, size_t length) {
        tokens_.push_back({kind, rest_.substr(0, length), line_, depth_, in_directive_});
        advance(length);
    }

    std::string_view rest_;
    std::vector<Token> tokens_;
    std::vector<int> depths_at_if_;
    size_t directive_start_ = 0;
    int line_ = 1, depth_ = 0;
    bool in_directive_ = false;
};

}  // namespace

bool is_word_character(char c) {
    return std::isalnum(uint8_t(c)) || c == '_' || c == '$' || uint8_t(c) >= 0x80;
}

std::vector<Token> tokenize(std::string_view source) { return Lexer(source).read_all(); }

}  // namespace chalk::cli
