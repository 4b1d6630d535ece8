// The matrices that OpenGL and GLU build. Angles are in degrees, as they are there.
#pragma once

#include "chalk/matrix.h"

namespace chalk {

Mat4d translation(Vec3d offset);
Mat4d scaling(Vec3d factors);

/// About an axis through the origin, anticlockwise when the axis points at the viewer.
/// A zero axis gives the identity.
Mat4d rotation(double degrees, Vec3d axis);

/// A clipping window on the near plane, and how far the near and far planes are in front of the eye.
struct ViewVolume {
    double left, right, bottom, top, z_near, z_far;
};

/// As glOrtho: maps a box to the cube from -1 to 1.
Mat4d orthographic(const ViewVolume& volume);

/// As glFrustum: maps a truncated pyramid to that cube, once divided by w.
Mat4d frustum(const ViewVolume& volume);

/// As gluPerspective: a frustum that is symmetric about the line of sight.
Mat4d perspective(double field_of_view_y, double aspect, double z_near, double z_far);

/// As gluLookAt: puts the eye at the origin, looking down -z at `centre`.
Mat4d look_at(Vec3d eye, Vec3d centre, Vec3d up);

}  // namespace chalk
