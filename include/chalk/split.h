// Cutting a polygon with a plane: the step that clipping, sectioning, depth sorting and BSP trees share.
#pragma once

#include "chalk/geometry.h"

namespace chalk {

enum class Side { on, front, back, both };

/// Where a polygon lies. Corners within `tolerance` of the plane count as on it.
Side side_of(std::span<const Point3> polygon, const Plane& plane, double tolerance = 0);

/// The part in front of the plane: empty if no corner is, and so also for a polygon that lies in the plane.
Outline front_part(std::span<const Point3> polygon, const Plane& plane, double tolerance = 0);

inline Outline back_part(std::span<const Point3> polygon, const Plane& plane, double tolerance = 0) {
    return front_part(polygon, plane.flipped(), tolerance);
}

/// A tolerance that is safely above the rounding errors of geometry inside `bounds`.
double rounding_tolerance(const Box& bounds);

}  // namespace chalk
