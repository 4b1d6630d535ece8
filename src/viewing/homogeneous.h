// What the homogeneous clippers share.
#pragma once

#include "chalk/geometry.h"

namespace chalk {

/// Not negative on the side that is kept. It is linear in the point, whatever the sign of w.
inline double boundary_distance(const Plane& plane, const Vec4d& point) {
    return dot(plane.coefficients(), point);
}

/// Always measured from the inside end, so that two polygons cut their shared edge at the very same point.
inline Vec4d boundary_crossing(const Plane& plane, const Vec4d& inside, const Vec4d& outside) {
    const double in = boundary_distance(plane, inside), out = boundary_distance(plane, outside);
    return inside + (outside - inside) * (in / (in - out));
}

inline bool has_finite_coordinates(const Vec4d& p) {
    return is_finite({p.x, p.y, p.z}) && std::isfinite(p.w);
}

}  // namespace chalk
