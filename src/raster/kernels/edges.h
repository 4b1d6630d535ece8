// Edge functions: a shape is the pixels that are inside all of its edges, decided exactly, in integers.
#pragma once

#include "math/rect.h"
#include "raster/kernels/groups.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// The pixels (x, y) of a tile for which a x + b y + c is not negative.
struct Edge {
    int a, b, c;

    /// The left of the line from `from` to `to`, which are in subpixels from the tile's first sample.
    /// A sample on the line belongs to the shape on its right, or above it. `margin` moves the edge out
    /// so that it takes in every pixel that comes within that many subpixels.
    static HWY_INLINE Edge left_of(Subpixel from, Subpixel to, int margin = 0) {
        const int a = from.y - to.y;
        const int b = to.x - from.x;
        const int tie_break = (a > 0) | ((a == 0) & (b > 0)) ? 0 : 1;
        const int64_t c = int64_t(margin) * (std::abs(a) + std::abs(b)) - int64_t(a) * from.x -
                          int64_t(b) * from.y - tie_break;
        constexpr int64_t kOutOfReach = 1 << 30;
        return {a, b, static_cast<int>(std::clamp(c >> kSubpixelBits, -kOutOfReach, kOutOfReach))};
    }

    int at(int x, int y) const { return a * x + b * y + c; }
    int least_in(const Rect& r) const { return at(a < 0 ? r.x1 - 1 : r.x0, b < 0 ? r.y1 - 1 : r.y0); }
    int most_in(const Rect& r) const { return at(a < 0 ? r.x0 : r.x1 - 1, b < 0 ? r.y0 : r.y1 - 1); }
};

/// For each slot, the pixels of an area that are inside three edges.
struct Outlines {
    struct Edges {
        Slots<int> a, b, c;
    };

    Rect area(size_t slot) const { return {x0[slot], y0[slot], x1[slot], y1[slot]}; }
    Edge edge(int which, size_t slot) const {
        return {edges[which].a[slot], edges[which].b[slot], edges[which].c[slot]};
    }

    void set_area(size_t slot, const Rect& area) {
        x0[slot] = area.x0;
        y0[slot] = area.y0;
        x1[slot] = area.x1;
        y1[slot] = area.y1;
    }
    void set_edge(int which, size_t slot, const Edge& edge) {
        edges[which].a[slot] = edge.a;
        edges[which].b[slot] = edge.b;
        edges[which].c[slot] = edge.c;
    }

    std::array<Edges, 3> edges;
    Slots<int> x0, y0, x1, y1;
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
