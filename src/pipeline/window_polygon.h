#pragma once

#include <array>
#include <span>

#include "pipeline/geometry_state.h"

namespace chalk {

/// A convex polygon in the window: a triangle, or what clipping has left of one.
struct WindowPolygon {
    /// Each plane adds at most one vertex to a convex polygon. Rounding can dent one, hence the spare room.
    static constexpr int kMaxVertices = 2 * (3 + 6 + kMaxClipPlanes);

    WindowPolygon() = default;
    WindowPolygon(uint32_t a, uint32_t b, uint32_t c, uint32_t edges) : count(3), boundary(edges) {
        numbers[0] = a;
        numbers[1] = b;
        numbers[2] = c;
    }

    std::array<uint32_t, kMaxVertices> numbers;
    int count = 0;
    uint32_t boundary = 0;  ///< bit i: the edge from vertex i to the next is drawn in GL_LINE mode

    std::span<const uint32_t> vertices() const { return std::span(numbers).first(count); }
    std::span<uint32_t> vertices() { return std::span(numbers).first(count); }
    bool is_boundary(int i) const { return boundary >> i & 1; }
};

}  // namespace chalk
