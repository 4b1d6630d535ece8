#pragma once

#include "support/shell.h"

namespace chalk::test {

inline const std::string kCases = shell_word(kBuildDir / "tests/explain_cases");

/// The command that runs one of tests/explain/programs under a subcommand.
inline std::string on_case(const std::string& subcommand, const std::string& name_and_twin) {
    return "chalkgl " + subcommand + " " + kCases + " -- " + name_and_twin;
}

}  // namespace chalk::test
