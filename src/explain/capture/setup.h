#pragma once

#include <string>

#include "context/context.h"

namespace chalk::explain {

/// As JSON: the state by name, to show what changed, and the numbers that the page works with.
std::string setup_json(const Context& context, const FragmentState& fragment, const Attributes& attributes);

std::string matrix_json(const Mat4f& matrix);

}  // namespace chalk::explain
