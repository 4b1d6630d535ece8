// A current GL context to draw in, and ways to ask what was drawn.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <gmock/gmock.h>

#include <cstdint>
#include <cstdlib>
#include <ostream>
#include <vector>

#include "math/rect.h"

namespace chalk {

inline std::ostream& operator<<(std::ostream& out, const Rect& r) {
    return out << "x " << r.x0 << ".." << r.x1 - 1 << ", y " << r.y0 << ".." << r.y1 - 1;
}

namespace test {

struct Rgba {
    uint8_t r = 0, g = 0, b = 0, a = 255;

    friend bool operator==(const Rgba&, const Rgba&) = default;
    friend std::ostream& operator<<(std::ostream& out, const Rgba& c) {
        return out << '(' << +c.r << ", " << +c.g << ", " << +c.b << ", " << +c.a << ')';
    }
};

inline constexpr Rgba kBlack{0, 0, 0}, kWhite{255, 255, 255};
inline constexpr Rgba kRed{255, 0, 0}, kGreen{0, 255, 0}, kBlue{0, 0, 255};

/// Within one level on every channel, which is the rounding that the specification allows.
MATCHER_P(IsAbout, expected, "") {
    return std::abs(arg.r - expected.r) <= 1 && std::abs(arg.g - expected.g) <= 1 &&
           std::abs(arg.b - expected.b) <= 1 && std::abs(arg.a - expected.a) <= 1;
}

/// Starts opaque black, with depth, stencil and accumulation buffers, and with one unit to a pixel.
class Canvas {
public:
    explicit Canvas(int width = 64, int height = 64, OSMesaContext share = nullptr)
        : width_(width),
          height_(height),
          pixels_(size_t(width) * height),
          context_(OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, share)) {
        make_current();
        glMatrixMode(GL_PROJECTION);
        glOrtho(0, width, 0, height, -1, 1);
        glMatrixMode(GL_MODELVIEW);
        glClearColor(0, 0, 0, 1);
        clear();
    }
    ~Canvas() { OSMesaDestroyContext(context_); }
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;

    OSMesaContext context() const { return context_; }
    void make_current() { OSMesaMakeCurrent(context_, pixels_.data(), GL_UNSIGNED_BYTE, width_, height_); }
    static void clear() { glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT); }
    void fill() const { glRecti(0, 0, width_, height_); }

    const std::vector<Rgba>& pixels() const {
        glFinish();
        return pixels_;
    }
    Rgba at(int x, int y) const { return pixels()[y * width_ + x]; }

    /// How many pixels are not black, and the box round them.
    int ink() const { return int(pixels_.size() - std::count(pixels().begin(), pixels_.end(), kBlack)); }
    Rect ink_bounds() const {
        glFinish();
        Rect bounds;
        for (int i = 0; i < width_ * height_; ++i) {
            if (pixels_[i] != kBlack) bounds = enclosing(bounds, Rect::sized(i % width_, i / width_, 1, 1));
        }
        return bounds;
    }

private:
    int width_, height_;
    std::vector<Rgba> pixels_;
    OSMesaContext context_;
};

}  // namespace test
}  // namespace chalk
