// Compiled programs, kept so that a rerun of unchanged source starts at once.
#pragma once

#include "cli/compile/arguments.h"

namespace chalk::cli {

/// The executable, compiled now unless the cache has it. The compiler's messages go to standard error.
fs::path cached_build(const CompilerArguments& arguments, const std::string& name);

}  // namespace chalk::cli
