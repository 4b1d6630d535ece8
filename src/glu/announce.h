// Tells `chalkgl explain` of arguments that GLU's own GL calls would not show.
#pragma once

#include <initializer_list>

namespace chalk::glu {

void announce(const char* function, std::initializer_list<double> arguments);

}  // namespace chalk::glu
