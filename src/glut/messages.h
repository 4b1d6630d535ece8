// How GLUT tells a program's author that something is wrong.
#pragma once

#include <exception>
#include <string>
#include <type_traits>

namespace chalk::glut {

/// Goes to the program's glutInitWarningFunc, or else to stderr. Each distinct text is given once, since
/// a mistake in a callback is repeated every frame.
void warn(const std::string& text);

/// Warns, and returns what GLUT's queries answer when they do not know the question.
int unknown_query(const char* caller, unsigned what);

/// Goes to the program's glutInitErrorFunc, or else to stderr, and ends the program with status 1.
[[noreturn]] void fail(const std::string& text);

/// For trouble that is not the program's fault, but a run option's or a script's. The status is 2.
[[noreturn]] void fail_run(const std::string& text);

/// Straight to stderr.
void tell_user(const std::string& text);

/// Runs the body of a C entry point, which no exception may leave. Not for one that calls the program back:
/// the program's own exceptions are its own business.
template <class Body>
std::invoke_result_t<Body> guarded(Body body) {
    try {
        return body();
    } catch (const std::exception& error) {
        fail(error.what());
    }
}

}  // namespace chalk::glut
