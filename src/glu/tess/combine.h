// Gets the program's data for the vertices that tessellation merges or makes.
#pragma once

#include <vector>

#include "glu/planar/arrangement.h"
#include "glu/tess/polygon.h"

namespace chalk::glu {

/// One for each vertex of the arrangement. Throws a Failure if edges cross and no callback gives data for it.
std::vector<PolygonVertex> combine_vertices(const Polygon& polygon, const Arrangement& arrangement,
                                            const TessSettings& settings);

}  // namespace chalk::glu
