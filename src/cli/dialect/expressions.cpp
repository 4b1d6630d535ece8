#include "cli/dialect/expressions.h"

#include "text/strings.h"

namespace chalk::cli {
namespace {

enum class Binding { kNone, kSum, kProduct, kOperand };

Binding binding_of(const SourceFile& file, size_t token) {
    const std::string_view text = file.at(token), before = file.at(token - 1);
    const bool follows_operand =
        before == ")" || before == "]" || (!before.empty() && is_word_character(before[0]));
    if (text.empty() || has_word(", ; = < > ? : | ^ { } return", text) || (text == "&" && follows_operand))
        return Binding::kNone;
    if (follows_operand && has_word("+ -", text)) return Binding::kSum;
    if (follows_operand && has_word("* / %", text)) return Binding::kProduct;
    return Binding::kOperand;
}

/// The last token, going by `step`, before an unmatched bracket or an operator that binds less than `least`.
size_t reach(const SourceFile& file, size_t token, int step, Binding least) {
    for (int depth = 0; !file.at(token + step).empty(); token += step) {
        const std::string_view next = file.at(token + step);
        if (depth == 0 && binding_of(file, token + step) < least) break;
        depth += step * (has_word("( [", next) - has_word(") ]", next));
        if (depth < 0) break;
    }
    return token;
}

}  // namespace

TokenRange expression_round(const SourceFile& file, size_t token) {
    // Operators group from the left, so an equal one on the right is outside.
    const Binding binding = binding_of(file, token);
    const Binding tighter = binding == Binding::kSum ? Binding::kProduct : Binding::kOperand;
    if (binding != Binding::kOperand)
        return {reach(file, token, -1, binding), reach(file, token, 1, tighter)};
    return {reach(file, token + has_word(") ]", file.at(token)), -1, binding),
            reach(file, token - has_word("( [", file.at(token)), 1, binding)};
}

}  // namespace chalk::cli
