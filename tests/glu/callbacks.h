// Registering GLU callbacks, and collecting the errors that they report.
#pragma once

#include <GL/glu.h>
#include <gmock/gmock.h>

#include <utility>
#include <vector>

namespace chalk::test {

template <typename Lambda>
_GLUfuncptr as_callback(Lambda lambda) {
    return reinterpret_cast<_GLUfuncptr>(+lambda);
}

using Errors = std::vector<GLenum>;

/// Any error that a test does not take fails it.
class ErrorTest : public testing::Test {
protected:
    void TearDown() override { EXPECT_EQ(take_errors(), Errors{}); }

    static _GLUfuncptr error_callback() {
        return as_callback([](GLenum error) { errors_.push_back(error); });
    }
    static Errors take_errors() { return std::exchange(errors_, {}); }

private:
    static inline Errors errors_;
};

}  // namespace chalk::test
