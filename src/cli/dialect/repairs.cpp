#include "cli/dialect/repairs.h"

#include <algorithm>
#include <span>

#include "cli/dialect/expressions.h"
#include "cli/dialect/headers.h"
#include "cli/system/installation.h"
#include "text/strings.h"

namespace chalk::cli {
namespace {

/// What is added to a name of the program's own that a library also uses.
constexpr const char* kRenameSuffix = "_own";

/// How each compiler counts a tab in its columns.
constexpr int kGccTabWidth = 8, kClangTabWidth = 1;

bool is_about_unknown_name(const CompilerError& error) {
    return error.stage == CompilerError::Stage::kLinker || error.is_warning ||
           error.says({"not declared", "not been declared", "undeclared", "does not name a",
                       "unknown type name", "is not a member of 'std'", "in namespace 'std'",
                       "no template named", "incomplete type", "undefined template",
                       "no matching function for call", "declared with"});
}

bool is_about_redeclaration(const CompilerError& error) {
    return error.says({"redeclar", "redefinition", "conflict", "ambiguating", "static declaration",
                       "return type", "exception specifi", "later 'static'", "call of overloaded",
                       "call to '", "different language linkage"});
}

std::vector<size_t> find_on_line(const SourceFile& file, std::string_view text, int line) {
    std::vector<size_t> indices = file.find(text);
    std::erase_if(indices, [&](size_t i) { return file.tokens()[i].line != line; });
    return indices;
}

}  // namespace

bool Repairs::answer(const std::vector<CompilerError>& errors) {
    compiled_ = unit_;
    bool changed = false;
    // Each error costs a pass over the source. Those that are left over come again in the next round.
    constexpr size_t kMostErrors = 300;
    for (const CompilerError& error : std::span(errors).first(std::min(errors.size(), kMostErrors))) {
        for (const auto repair :
             {&Repairs::widen_header_search, &Repairs::supply_declaration, &Repairs::drop_calling_convention,
              &Repairs::emit_inline_functions, &Repairs::rename_clashing_declaration,
              &Repairs::rename_clashing_macro, &Repairs::rename_hidden_class, &Repairs::prefer_global_to_std,
              &Repairs::declare_loop_counter, &Repairs::supply_implicit_int,
              &Repairs::take_float_function_from_c, &Repairs::bind_temporary}) {
            changed |= (this->*repair)(error);
        }
    }
    return changed;
}

void Repairs::follow_renames(const std::set<std::string>& names) {
    for (const std::string& name : names) {
        for (const SourceFile& file : unit_.files()) {
            for (const size_t i : file.find(name)) {
                if (file.tokens()[i].depth == 0 && !file.tokens()[i].in_directive) rename(name);
            }
        }
    }
}

std::string Repairs::with_original_names(std::string messages) const {
    for (const std::string& name : renamed_) {
        const std::string new_name = name + kRenameSuffix;
        messages = replace_all(messages, new_name, name);
    }
    return messages;
}

/// `#include <mine.h>`, and shims that are included through a macro.
bool Repairs::widen_header_search(const CompilerError& error) {
    if (error.stage != CompilerError::Stage::kPreprocessor && !error.says({"file not found"})) return false;
    widened_header_search_ = true;
    const fs::path folder = folder_of(unit_.source().name());
    bool changed = false;
    for (const fs::path& place :
         {folder, folder / "include", folder / "../include", installation().compat_headers()}) {
        changed |= add_flags({"-idirafter", place});
    }
    return changed;
}

/// `strlen` without <string.h>, `scanf_s`, `Sleep`: one system's headers bring in what another's do not.
bool Repairs::supply_declaration(const CompilerError& error) {
    if (!is_about_unknown_name(error)) return false;
    bool changed = false;
    for (const std::string& name : error.says({"incomplete type", "undefined template"})
                                       ? error.quoted_words()
                                       : Words{error.subject()}) {
        if (const auto header = header_declaring(name, has_sequence(name, "("), in_cxx_)) {
            changed |= add_flags({"-include", *header});
        } else if (name.starts_with("gl") && error.says({"declared", "declaration"}) &&
                   has_sequence(name, "(")) {
            changed |= add_flags({"-DGL_GLEXT_PROTOTYPES="});
        }
    }
    return changed;
}

/// `void CALLBACK on_vertex(...)`, as the tessellator's callbacks are declared where glut.h defines the word.
bool Repairs::drop_calling_convention(const CompilerError& error) {
    const SourceFile* file = unit_.file_named(error.file);
    if (!file || !error.says({"expected", "incomplete type", "declared void"})) return false;
    bool changed = false;
    for (const std::string name :
         {"CALLBACK", "WINAPI", "GLUTCALLBACK", "__stdcall", "_stdcall", "__cdecl", "_cdecl"}) {
        if (!find_on_line(*file, name, error.line).empty()) changed |= add_flags({"-D" + name + "="});
    }
    return changed;
}

/// C99 leaves a plain `inline` function undefined unless it is optimised away; other compilers do not.
bool Repairs::emit_inline_functions(const CompilerError& error) {
    return !in_cxx_ && error.stage == CompilerError::Stage::kLinker && unit_.mentions("inline") &&
           add_flags({"-fgnu89-inline"});
}

/// A global `y1`, `time` or `index`, or the textbook's own `round`.
bool Repairs::rename_clashing_declaration(const CompilerError& error) {
    if (!is_about_redeclaration(error)) return false;
    // An ambiguous call is a clash only if one of the candidates, which the notes list, is the user's.
    std::vector<Diagnostic> declarations = error.notes;
    if (!error.says({"call "})) declarations.push_back(error);
    if (error.says({"call "}) && !error.says({"ambiguous"})) return false;
    std::string name;
    bool involves_library = false;
    for (const Diagnostic& place : declarations) {
        const SourceFile* file = unit_.file_named(place.file);
        involves_library |= !file || place.says({"builtin", "built-in"});
        if (file) name = error.subject().empty() ? word_at(place, kClangTabWidth) : error.subject();
    }
    return involves_library && rename(name);
}

/// `const double M_PI = 3.14`, which is fine where <math.h> has no such macro.
bool Repairs::rename_clashing_macro(const CompilerError& error) {
    if (!error.says({"expected unqualified-id", "expected identifier"})) return false;
    for (const int tab_width : {kGccTabWidth, kClangTabWidth}) {
        const std::string name = word_at(error, tab_width);
        if (header_declaring(name, false, false) && !has_sequence("define", name)) return rename(name);
    }
    return false;
}

/// `class clock` or `class floor`, which the library's function of that name hides.
bool Repairs::rename_hidden_class(const CompilerError& error) {
    const SourceFile* file = unit_.file_named(error.file);
    bool changed = false;
    for (const char* name :
         {"clock", "time", "floor", "round", "index", "link", "random", "signal", "select", "system"}) {
        const bool is_class =
            file && in_cxx_ && (has_sequence("class", name) || has_sequence("struct", name));
        if (is_class && !find_on_line(*file, name, error.line).empty()) changed |= rename(name);
    }
    return changed;
}

/// A global `count`, `left` or `size` under `using namespace std`.
bool Repairs::prefer_global_to_std(const CompilerError& error) {
    SourceFile* file = unit_.file_named(error.file);
    if (!file || !error.says({"reference to '"}) || !error.says({"ambiguous"})) return false;
    const std::string name = error.subject();
    bool changed = false;
    for (const size_t i : find_on_line(*file, name, error.line)) {
        const std::string_view before = file->at(i - 1);
        if (before != "." && before != "->" && before != "::") changed |= file->edit(i, " ::" + name);
    }
    return changed;
}

/// In Visual C++ 6, the `i` of one `for (int i ...)` lived on for the next `for (i = ...)`.
bool Repairs::declare_loop_counter(const CompilerError& error) {
    SourceFile* file = unit_.file_named(error.file);
    if (!file || !in_cxx_ || !is_about_unknown_name(error)) return false;
    const std::string name = error.subject();
    const auto opens_loop = [&](size_t i) { return file->at(i - 2) == "for" && file->at(i - 1) == "("; };
    std::string type;
    bool changed = false;
    for (const size_t i : file->find(name)) {
        if (opens_loop(i - 1) && file->tokens()[i - 1].kind == Token::Kind::kWord) type = file->at(i - 1);
        if (!type.empty() && file->tokens()[i].line == error.line && opens_loop(i) &&
            file->at(i + 1) == "=") {
            changed |= file->edit(i, std::string(type).append(" ").append(name));
        }
    }
    return changed;
}

/// `const SIDES = 6`, which Visual C++ 6 took for an int.
bool Repairs::supply_implicit_int(const CompilerError& error) {
    SourceFile* file = unit_.file_named(error.file);
    if (!file || !error.says({"does not name a type"})) return false;
    bool changed = false;
    for (const size_t i : find_on_line(*file, error.subject(), error.line)) {
        if (has_word("const static", file->at(i - 1)) && file->at(i + 1) == "=")
            changed |= file->edit(i, "int " + error.subject());
    }
    return changed;
}

/// `std::sqrtf`, which is standard, but which older versions of GCC's library have only as `sqrtf`.
bool Repairs::take_float_function_from_c(const CompilerError& error) {
    SourceFile* file = unit_.file_named(error.file);
    const std::string name = error.subject();
    if (!file || !error.says({"is not a member of 'std'", "in namespace 'std'"}) || !name.ends_with('f') ||
        header_declaring(name, true, false) != "math.h")
        return false;
    bool changed = false;
    for (const size_t i : file->find(name)) {
        if (file->at(i - 2) == "std") changed |= file->edit(i - 2, " ");
    }
    return changed;
}

/// `length(a - b)` for `length(Vector&)`, which Visual C++ allows.
bool Repairs::bind_temporary(const CompilerError& error) {
    SourceFile* file = unit_.file_named(error.file);
    if (!file || !error.says({"cannot bind non-const lvalue reference"})) return false;
    const SourceFile& compiled = *compiled_.file_named(error.file);
    const size_t caret = compiled.token_at(error.line, error.column, kGccTabWidth);
    if (compiled.at(caret).empty()) return false;
    const auto [first, last] = expression_round(compiled, caret);
    add_flags({"-include", installation().compat_headers() / "temporaries.h"});
    return file->wrap_in_call(first, last, "chalk_as_variable");
}

/// For the messages that point at a name without quoting it.
std::string Repairs::word_at(const Diagnostic& place, int tab_width) {
    const SourceFile* file = compiled_.file_named(place.file);
    return file ? std::string(file->at(file->token_at(place.line, place.column, tab_width))) : "";
}

bool Repairs::add_flags(const Words& flags) {
    if (std::search(flags_.begin(), flags_.end(), flags.begin(), flags.end()) != flags_.end()) return false;
    append(flags_, flags);
    return true;
}

bool Repairs::rename(const std::string& name) {
    if (name.empty() || !is_word_character(name[0]) || name.ends_with(kRenameSuffix) ||
        !unit_.mentions(name) || !renamed_.insert(name).second)
        return false;
    for (SourceFile& file : unit_.files()) {
        for (const size_t i : file.find(name)) {
            if (file.at(i - 2) != "std") file.edit(i, name + kRenameSuffix);
        }
    }
    return true;
}

bool Repairs::has_sequence(std::string_view first, std::string_view second) const {
    for (const SourceFile& file : unit_.files()) {
        for (const size_t i : file.find(first)) {
            if (file.at(i + 1) == second) return true;
        }
    }
    return false;
}

}  // namespace chalk::cli
