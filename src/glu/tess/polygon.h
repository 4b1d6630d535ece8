// A polygon as a program describes it, and what it wants done with it.
#pragma once

#include <GL/glu.h>

#include <vector>

#include "chalk/vector.h"
#include "glu/callback.h"
#include "glu/planar/grid.h"
#include "glu/planar/sweep.h"

namespace chalk::glu {

struct PolygonVertex {
    Vec3d position;
    void* data = nullptr;
};

struct Polygon {
    std::vector<PolygonVertex> vertices;
    std::vector<int> contour_ends;  ///< one past each contour's last vertex
    void* data = nullptr;
};

struct TessSettings {
    GLenum winding_rule = GLU_TESS_WINDING_ODD;
    bool boundary_only = false;
    Vec3d normal;  ///< zero to have it worked out

    Callback<GLenum> begin, error;
    Callback<void*> vertex;
    Callback<GLboolean> edge_flag;
    Callback<> end;
    Callback<GLdouble*, void**, GLfloat*, void**> combine;
};

/// Null if `name` is not one of GLU_TESS_WINDING_*.
WindingRule winding_rule_named(GLenum name);

/// The polygon's vertices in its own plane, seen from the side that `normal` points to. With a zero normal,
/// they are seen from the side that gives the contours a positive area.
std::vector<GridPoint> project_to_plane(const Polygon& polygon, Vec3d normal);

/// Hands triangles or outlines to the callbacks. Throws a Failure before it has handed over any.
void tessellate(const Polygon& polygon, const TessSettings& settings);

}  // namespace chalk::glu
