// How finely a NURBS is sampled (GLU 1.3, section 7.6).
#pragma once

#include "chalk/matrix.h"
#include "glu/nurbs/spline.h"
#include "glu/viewing.h"

namespace chalk::glu {

/// How many steps a patch is cut into: across its middle, and along each of its sides.
struct Division {
    int u = 2, v = 2;
    int bottom = u, top = u, left = v, right = v;
};

struct Sampling {
    GLenum method = GLU_PATH_LENGTH;
    double path_tolerance = 50;
    double parametric_tolerance = 0.5;
    double u_step = 100, v_step = 100;
    bool culling = false;
    Mat4d object_to_clip;
    Viewport viewport{0, 0, 2, 2};

    bool measures_pixels() const { return method == GLU_PATH_LENGTH || method == GLU_PARAMETRIC_ERROR; }

    /// Whether culling is on, and the patch is wholly outside the view volume.
    bool culls(const Patch& patch) const;

    /// No count is more than `limit`.
    int curve_steps(const Patch& patch, int limit) const;
    Division divide(const Patch& patch, int limit) const;
};

}  // namespace chalk::glu
