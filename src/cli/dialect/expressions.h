// Finding an expression from the one token of it that a compiler points at.
#pragma once

#include "cli/dialect/source_file.h"

namespace chalk::cli {

struct TokenRange {
    size_t first, last;
};

/// For an arithmetic operator, that operation with its operands; for any other token, the operand that holds
/// it.
TokenRange expression_round(const SourceFile& file, size_t token);

}  // namespace chalk::cli
