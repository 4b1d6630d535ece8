// Parallel projections. Each matrix leaves the picture in x and y and keeps depth in z, with the viewer on
// the +z side, so it can be followed by orthographic() or glOrtho. Angles are in degrees.
// Arguments that define no projection throw std::invalid_argument.
#pragma once

#include "chalk/geometry.h"

namespace chalk {

/// For a world in which y is up and the front faces +z. The plan has the front at its bottom.
enum class PrincipalView { front, rear, left, right, plan, underside };

Mat4d principal_view(PrincipalView view);

/// The view from `azimuth` round the y axis (from +z towards +x) and `elevation` above the ground.
Mat4d axonometric(double azimuth, double elevation);

/// The axonometric view from (1, 1, 1), which shortens all three axes alike.
Mat4d isometric();

/// How long a unit step along each of the x, y and z axes is in the picture.
Vec3d foreshortening(const Mat4d& projection);

/// Projects along `projection_vector` onto the plane z = view_plane_z.
Mat4d oblique_along(Vec3d projection_vector, double view_plane_z = 0);

/// Projectors meet the view plane at `alpha`, and receding lines are drawn at `phi` to the horizontal.
Mat4d oblique(double alpha, double phi, double view_plane_z = 0);

/// tan alpha = 1: receding lines keep their length.
Mat4d cavalier(double phi = 45);

/// tan alpha = 2: receding lines are halved.
Mat4d cabinet(double phi = 45);

}  // namespace chalk
