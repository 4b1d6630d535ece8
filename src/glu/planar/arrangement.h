// Turns any heap of segments into edges that meet only at their ends.
//
// This is snap rounding (Greene and Yao; Hobby). Crossings are rounded to the grid, and then each segment is
// bent through the centre of every vertex's pixel that it passes through. That makes no new crossings, so
// there is no tolerance to tune and no input that is too degenerate.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "glu/planar/grid.h"

namespace chalk::glu {

struct Edge {
    int from, to;
    int winding;  ///< how much greater the winding number is on its left than on its right
};

/// A vertex that was not among the given points.
struct Crossing {
    int vertex;
    /// Two pairs of vertices that it lies between. Each is a given point or an earlier crossing.
    std::array<int, 4> parents;
};

struct Arrangement {
    std::vector<GridPoint> vertices;  ///< distinct, in ascending order
    std::vector<Edge> edges;          ///< `from` < `to`, ordered by `from` and then anticlockwise
    std::vector<int> vertex_of_point;
    std::vector<Crossing> crossings;  ///< in descending order
};

/// `segments` index `points`.
Arrangement arrange(std::span<const GridPoint> points, std::vector<Edge> segments);

/// Appends the edges of a closed contour through the points from `first` up to `end`.
void add_contour(int first, int end, std::vector<Edge>& segments);

}  // namespace chalk::glu
