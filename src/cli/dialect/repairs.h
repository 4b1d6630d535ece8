// Answers to the errors that a program gets only because it was written for another compiler.
// Each waits for its error, so a correct program is never touched.
#pragma once

#include "cli/dialect/diagnostics.h"
#include "cli/dialect/translation_unit.h"
#include "cli/system/process.h"

namespace chalk::cli {

class Repairs {
public:
    Repairs(TranslationUnit unit, bool in_cxx) : unit_(std::move(unit)), compiled_(unit_), in_cxx_(in_cxx) {}

    /// Edits the unit and adds flags. False if there is nothing new to try.
    bool answer(const std::vector<CompilerError>& errors);

    /// Renames those of `names` that this unit declares at file scope, as another unit of the program did.
    void follow_renames(const std::set<std::string>& names);

    /// The compiler's messages, with the names that the user wrote.
    std::string with_original_names(std::string messages) const;

    bool widened_header_search() const { return widened_header_search_; }
    const TranslationUnit& unit() const { return unit_; }
    const Words& flags() const { return flags_; }
    const std::set<std::string>& renamed() const { return renamed_; }

private:
    bool widen_header_search(const CompilerError& error);
    bool supply_declaration(const CompilerError& error);
    bool drop_calling_convention(const CompilerError& error);
    bool emit_inline_functions(const CompilerError& error);
    bool rename_clashing_declaration(const CompilerError& error);
    bool rename_clashing_macro(const CompilerError& error);
    bool rename_hidden_class(const CompilerError& error);
    bool prefer_global_to_std(const CompilerError& error);
    bool declare_loop_counter(const CompilerError& error);
    bool supply_implicit_int(const CompilerError& error);
    bool take_float_function_from_c(const CompilerError& error);
    bool bind_temporary(const CompilerError& error);

    std::string word_at(const Diagnostic& place, int tab_width);
    bool add_flags(const Words& flags);
    bool rename(const std::string& name);
    bool has_sequence(std::string_view first, std::string_view second) const;

    TranslationUnit unit_;
    TranslationUnit compiled_;  // as it was when the errors now being answered were found
    bool in_cxx_;
    bool widened_header_search_ = false;
    Words flags_;
    std::set<std::string> renamed_;
};

}  // namespace chalk::cli
