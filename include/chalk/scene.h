// What the visibility methods take and give.
//
// They work in window coordinates, where projectors are parallel to z: x and y are in pixels, y is up, pixel
// centres are at +0.5, and a smaller z is nearer. A centre exactly on a left or bottom edge is inside.
#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "chalk/geometry.h"

namespace chalk::visibility {

inline constexpr int kMaxWindowSize = 16384;
inline constexpr size_t kMaxPolygons = 500'000;

/// Thrown for a scene of more than kMaxPolygons, or one so tangled that a method would exhaust time or
/// memory.
class TooComplex : public std::length_error {
public:
    using std::length_error::length_error;
};

/// Convex and flat, and facing the viewer if anticlockwise. It covers nothing if it has no area, or if a
/// coordinate is not finite.
struct Polygon {
    Outline corners;
    uint64_t false_edges = 0;  ///< bit i: the edge from corner i comes only from triangulation or clipping
    bool wins_ties = false;    ///< at equal depth it covers earlier polygons, as under GL_LEQUAL
    bool opaque = true;        ///< only the A-buffer asks

    bool has_true_edge(size_t corner) const { return corner >= 64 || (false_edges >> corner & 1) == 0; }
};

/// The part of `polygon` in front of `plane`. The cut is a false edge.
Polygon clipped(const Polygon& polygon, const Plane& plane);

struct Scene {
    int width = 0, height = 0;  ///< the methods throw std::invalid_argument outside 0..kMaxWindowSize
    std::vector<Polygon> polygons = {};

    /// Takes a polygon through clipping and the viewport. One that is out of view stays as an empty polygon,
    /// so that indices still match the caller's.
    void add(const Outline& world_polygon, const Mat4d& world_to_clip);
};

/// Which polygon, by its index in the scene, is seen at each pixel.
struct Picture {
    static constexpr int kNothing = -1;

    int width = 0, height = 0;
    std::vector<int> seen;  ///< row by row from the bottom

    int at(int x, int y) const { return seen[size_t(y) * width + x]; }
};

/// The work that a method did, in its own terms.
struct Counts {
    struct Entry {
        std::string name;
        int64_t value;
    };
    std::vector<Entry> entries;

    /// Adds to the count of that name, which starts at 0.
    void add(std::string_view name, int64_t amount);

    /// Adds each of the other's counts, but keeps the greater of two depths or longest lists.
    void add(const Counts& other);

    /// Throws std::out_of_range if the method has no such count.
    int64_t operator[](std::string_view name) const;
};

/// A moment in a method's work.
struct Step {
    const Picture& so_far;
    std::span<const Segment> focus;  ///< what it is working on: a polygon, a square, the scan line
    std::span<const Segment> trace;  ///< lines that stay from now on, such as Warnock's subdivisions
};

/// Hears every step. It may be empty.
using Watcher = std::function<void(const Step&)>;

/// A part of a polygon that a method has cut.
struct Piece {
    Outline outline;
    int polygon;
};

}  // namespace chalk::visibility
