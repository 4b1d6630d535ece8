// One of the user's files, with the edits that its copy for the compiler needs.
#pragma once

#include <map>
#include <memory>
#include <set>
#include <string>

#include "cli/dialect/tokens.h"
#include "cli/system/folders.h"

namespace chalk::cli {

/// An edit replaces one token and never adds a line, so line numbers stay the user's own.
class SourceFile {
public:
    /// `name` is what messages call the file. Bytes that a compiler would reject or misread are dealt with
    /// here.
    SourceFile(fs::path name, fs::path location, std::string_view bytes);

    const fs::path& name() const { return name_; }
    const fs::path& location() const { return location_; }
    const std::string& text() const { return *text_; }
    const std::vector<Token>& tokens() const { return tokens_; }
    bool was_utf16_or_32() const { return was_utf16_or_32_; }

    /// The token's text, or "" past either end, so that callers can look at neighbours freely.
    std::string_view at(size_t index) const { return index < tokens_.size() ? tokens_[index].text : ""; }

    /// The index of every token that reads `text`.
    std::vector<size_t> find(std::string_view text) const;

    /// The token that a compiler, given the edited text, finds at this place. It is past the end if there is
    /// none.
    size_t token_at(int line, int column, int tab_width) const;

    /// False if the token already had this edit.
    bool edit(size_t index, const std::string& replacement);

    /// Makes the tokens from `first` to `last` the argument of `function`. False if they already were.
    bool wrap_in_call(size_t first, size_t last, const std::string& function);

    bool needs_copy() const { return recoded_ || !edits_.empty(); }

    /// The edited text, after a #line that gives it the original's name.
    std::string copy_text() const;

private:
    fs::path name_, location_;
    std::shared_ptr<const std::string> text_;  // shared, so that a copy's tokens still point into it
    std::vector<Token> tokens_;
    std::map<size_t, std::string> edits_;
    std::set<std::pair<size_t, size_t>> wrapped_;
    bool was_utf16_or_32_ = false, recoded_ = false;
};

}  // namespace chalk::cli
