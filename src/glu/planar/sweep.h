// Finds the part of an arrangement that a winding rule calls inside.
#pragma once

#include <vector>

#include "glu/planar/arrangement.h"
#include "glu/planar/funnel.h"

namespace chalk::glu {

using WindingRule = bool (*)(int winding_number);

struct Interior {
    std::vector<Triangle> triangles;         ///< none crosses an edge, and none is flat
    std::vector<std::vector<int>> outlines;  ///< loops of vertices, with the inside on their left
};

/// The rule must leave winding number 0 outside.
Interior interior_of(const Arrangement& arrangement, WindingRule is_inside);

}  // namespace chalk::glu
