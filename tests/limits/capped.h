// A test with 1 GiB of address space and 10 seconds of processor time, after which the context must still
// draw.
#pragma once

#include <sys/resource.h>

#include <array>
#include <climits>
#include <cmath>
#include <ctime>

#include "support/canvas.h"

namespace chalk::test {

/// A sanitizer reserves terabytes and runs many times slower, so it goes without the caps.
#ifdef CHALK_SANITIZED
inline constexpr bool kIsCapped = false;
#else
inline constexpr bool kIsCapped = true;
#endif

class ResourceCap {
public:
    ResourceCap(int resource, rlim_t most) : resource_(resource) {
        getrlimit(resource, &before_);
        const rlimit capped{std::min(most, before_.rlim_max), before_.rlim_max};
        if (kIsCapped) setrlimit(resource, &capped);
    }
    ~ResourceCap() { setrlimit(resource_, &before_); }
    ResourceCap(const ResourceCap&) = delete;
    ResourceCap& operator=(const ResourceCap&) = delete;

private:
    int resource_;
    rlimit before_{};
};

class Capped : public testing::Test {
protected:
    static constexpr int kSide = 64, kPixels = kSide * kSide;

    Capped() { glPushAttrib(GL_ALL_ATTRIB_BITS); }

    void TearDown() override {
        EXPECT_EQ(glGetError(), GL_NO_ERROR);
        glPopAttrib();
        Canvas::clear();
        glRecti(10, 20, 30, 50);
        EXPECT_EQ(canvas.ink_bounds(), (Rect{10, 20, 30, 50}));
        EXPECT_EQ(canvas.ink(), 20 * 30);
    }

    /// How many pixels have been drawn since this was last asked.
    int take_ink() {
        const int ink = canvas.ink();
        glPushAttrib(GL_ENABLE_BIT);
        glDisable(GL_SCISSOR_TEST);
        Canvas::clear();
        glPopAttrib();
        return ink;
    }

    static int integer(GLenum name) {
        GLint values[4] = {};
        glGetIntegerv(name, values);
        return values[0];
    }

    ResourceCap memory{RLIMIT_AS, 1 << 30};
    ResourceCap seconds{RLIMIT_CPU, rlim_t(std::clock() / CLOCKS_PER_SEC + 10)};
    Canvas canvas{kSide, kSide};
};

}  // namespace chalk::test
