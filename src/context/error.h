// A command checks its arguments before it changes anything, and throws if they are wrong.
// The entry point catches that, and sets the context's error flag.
#pragma once

#include <GL/gl.h>

#include <algorithm>
#include <initializer_list>
#include <string>

namespace chalk {

struct GlError {
    GLenum code;
    std::string reason;
};

[[gnu::format(printf, 1, 2)]] std::string formatted(const char* format, ...);
[[noreturn, gnu::cold, gnu::format(printf, 2, 3)]] void fail(GLenum code, const char* format, ...);

/// GL_INVALID_ENUM for the argument `name`. Short lists of choices are named in the reason.
[[noreturn, gnu::cold]] void fail_enum(const char* name, GLenum value,
                                       std::initializer_list<GLenum> choices = {});

inline bool is_one_of(GLenum value, std::initializer_list<GLenum> choices) {
    return std::find(choices.begin(), choices.end(), value) != choices.end();
}

// Each of these returns the value if it is acceptable.

inline GLenum one_of(const char* name, GLenum value, std::initializer_list<GLenum> choices) {
    if (!is_one_of(value, choices)) fail_enum(name, value, choices);
    return value;
}

/// For names that come in a row, such as GL_LIGHT0 onwards. Returns the place in the row.
inline int place_among(const char* name, GLenum value, GLenum first, int count) {
    if (value - first >= static_cast<GLenum>(count)) fail_enum(name, value);
    return static_cast<int>(value - first);
}

template <typename T>
T not_negative(const char* name, T value) {
    if (!(value >= 0)) fail(GL_INVALID_VALUE, "%s is %g, and must not be negative", name, double(value));
    return value;
}

template <typename T>
T positive(const char* name, T value) {
    if (!(value > 0)) fail(GL_INVALID_VALUE, "%s is %g, and must be more than 0", name, double(value));
    return value;
}

template <typename T>
T within(const char* name, T value, double low, double high) {
    if (!(value >= low && value <= high)) {
        fail(GL_INVALID_VALUE, "%s is %g, and must be from %g to %g", name, double(value), low, high);
    }
    return value;
}

template <typename T>
T* not_null(const char* name, T* pointer) {
    if (!pointer) fail(GL_INVALID_VALUE, "%s is a null pointer", name);
    return pointer;
}

inline GLenum comparison(const char* name, GLenum value) {
    return GL_NEVER + place_among(name, value, GL_NEVER, 8);
}
inline GLenum faces(GLenum value) { return one_of("face", value, {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK}); }

}  // namespace chalk
