#include "cli/dialect/main_function.h"

#include <algorithm>

namespace chalk::cli {
namespace {

/// Where `main` is declared or defined at file scope.
std::vector<size_t> main_declarations(const SourceFile& file) {
    std::vector<size_t> found;
    for (const char* name : {"main", "_tmain"}) {
        for (const size_t i : file.find(name)) {
            const Token& token = file.tokens()[i];
            if (token.depth == 0 && !token.in_directive && file.at(i + 1) == "(" && file.at(i - 1) != "::") {
                found.push_back(i);
            }
        }
    }
    // Each costs a pass over the file, and no real one has many.
    constexpr size_t kMostDeclarations = 16;
    found.resize(std::min(found.size(), kMostDeclarations));
    return found;
}

size_t closing_parenthesis(const SourceFile& file, size_t open) {
    size_t i = open;
    for (int unclosed = 1; unclosed > 0 && !file.at(++i).empty();)
        unclosed += (file.at(i) == "(") - (file.at(i) == ")");
    return i;
}

/// The brace that opens the body of the function named at `name`, or 0 if this is only a declaration.
size_t body_of(const SourceFile& file, size_t name) {
    size_t i = closing_parenthesis(file, name + 1) + 1;
    if (file.at(i) == ";") return 0;
    while (!file.at(i).empty() && file.at(i) != "{") ++i;
    return file.at(i).empty() ? 0 : i;
}

size_t closing_brace(const SourceFile& file, size_t open) {
    size_t i = open + 1;
    while (i < file.tokens().size() && file.tokens()[i].depth > file.tokens()[open].depth) ++i;
    return i;
}

/// Whether the brace opens a lambda or a local class, whose `return` is not main's.
bool opens_other_function(const SourceFile& file, size_t brace) {
    size_t start = brace;
    while (file.at(start - 1) != ";" && file.at(start - 1) != "{" && file.at(start - 1) != "}" && start > 0)
        --start;
    int parentheses = 0;
    for (size_t i = brace; i-- > start;) {
        parentheses += (file.at(i) == ")") - (file.at(i) == "(");
        const bool ends_captures = file.at(i) == "]" && (file.at(i + 1) == "(" || i + 1 == brace);
        if (parentheses == 0 && (ends_captures || file.at(i) == "struct" || file.at(i) == "class"))
            return true;
    }
    return false;
}

void give_returns_a_value(SourceFile& file, size_t body) {
    for (size_t i = body + 1, end = closing_brace(file, body); i < end; ++i) {
        if (file.tokens()[i].in_directive) continue;
        if (file.at(i) == "{" && opens_other_function(file, i)) i = closing_brace(file, i);
        if (file.at(i) == "return" && file.at(i + 1) == ";") file.edit(i, "return 0");
    }
}

}  // namespace

bool defines_main(const SourceFile& file) {
    for (const size_t name : main_declarations(file)) {
        if (body_of(file, name) != 0) return true;
    }
    return false;
}

void standardize_main(SourceFile& file) {
    for (const size_t name : main_declarations(file)) {
        size_t type = name - 1;
        if (file.at(type) == "__cdecl") file.edit(type--, "");
        const bool after_include = name > 0 && file.tokens()[name - 1].kind == Token::Kind::kHeaderName;
        const bool has_no_type = name == 0 || after_include || file.at(type) == ";" || file.at(type) == "}";
        if (file.at(type) == "void" || file.at(type) == "GLvoid") file.edit(type, "int ");
        if (has_no_type || file.at(name) != "main") file.edit(name, has_no_type ? "int main" : "main");
        if (const size_t body = body_of(file, name)) give_returns_a_value(file, body);
    }
}

}  // namespace chalk::cli
