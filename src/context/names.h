// The names of OpenGL's functions, constants and extensions.
#pragma once

#include <GL/gl.h>

#include <span>
#include <string>

#include "base/shared.h"

namespace chalk {

struct NamedFunction {
    const char* name;
    void (*address)();
};

struct NamedEnum {
    GLenum value;
    const char* name;
};

std::span<const NamedFunction> functions_by_name();
std::span<const NamedEnum> enums_by_value();
const char* extension_names();

/// "GL_LINE", say. A value with no name, or with many as the small ones have, is given as a number.
CHALK_SHARED std::string enum_name(GLenum value);

/// "GL_LINES", say, for a mode of glBegin.
CHALK_SHARED std::string primitive_name(GLenum mode);

}  // namespace chalk
