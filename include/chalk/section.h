// Sectioning: clipping a solid so that it stays closed, with a cap over each cut.
#pragma once

#include "chalk/geometry.h"

namespace chalk {

/// A closed surface of convex polygons that face outwards. It may be concave, and have holes and cavities.
struct Solid {
    std::vector<Outline> faces;
    std::vector<Outline> caps = {};  ///< the part of the surface that cutting has made
};

/// The part of `solid` in front of `plane`. Throws std::invalid_argument if the plane has no normal.
Solid section(const Solid& solid, const Plane& plane);

/// The part inside a convex polyhedron, whose planes face inwards.
Solid section(Solid solid, std::span<const Plane> polyhedron);

double volume(const Solid& solid);

}  // namespace chalk
