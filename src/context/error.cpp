#include "context/error.h"

#include <array>
#include <cstdarg>
#include <cstdio>

#include "context/names.h"

namespace chalk {
namespace {

std::string formatted_from(const char* format, va_list arguments) {
    std::array<char, 512> text;
    std::vsnprintf(text.data(), text.size(), format, arguments);
    return text.data();
}

}  // namespace

std::string formatted(const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    std::string text = formatted_from(format, arguments);
    va_end(arguments);
    return text;
}

void fail(GLenum code, const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    std::string reason = formatted_from(format, arguments);
    va_end(arguments);
    throw GlError{code, std::move(reason)};
}

void fail_enum(const char* name, GLenum value, std::initializer_list<GLenum> choices) {
    std::string reason = std::string(name) + " cannot be " + enum_name(value);
    if (choices.size() <= 6) {
        for (const GLenum& choice : choices) {
            reason += &choice == choices.begin() ? ": use " : &choice + 1 == choices.end() ? " or " : ", ";
            reason += enum_name(choice);
        }
    }
    throw GlError{GL_INVALID_ENUM, reason};
}

}  // namespace chalk
