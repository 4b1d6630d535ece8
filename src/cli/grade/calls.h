// Calls that a check requires or forbids. A pattern is a function's name or a primitive's (GL_LINES),
// and may hold the shell's wildcards.
#pragma once

#include <set>

#include "cli/grade/assignment.h"

namespace chalk::cli {

/// A misspelt pattern would never match, and so forbid nothing.
bool is_known_call(const std::string& pattern);

/// What a program used: the GL calls in its log, and the GLU and GLUT functions that its binary names.
std::set<std::string> calls_made(std::string_view log, const std::set<std::string>& imported);

/// One sentence for each rule of the check that these calls break.
Words broken_call_rules(const Check& check, const std::set<std::string>& calls);

}  // namespace chalk::cli
