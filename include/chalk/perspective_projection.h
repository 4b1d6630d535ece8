// Perspective projections, in viewing coordinates: the viewer looks along -z. frustum() and perspective()
// are in gl_matrices.h. Arguments that define no projection throw std::invalid_argument.
#pragma once

#include <array>
#include <optional>

#include "chalk/geometry.h"
#include "chalk/gl_matrices.h"

namespace chalk {

/// Takes each point to where the line from `reference_point` through it meets `view_plane`. Depth is lost.
/// w is positive for points on the view plane's side of the reference point.
Mat4d perspective_onto(const Plane& view_plane, Point3 reference_point);

/// The clipping window of a frustum that is symmetric about the line of sight, as gluPerspective's is.
ViewVolume symmetric_volume(double field_of_view_y, double aspect, double z_near, double z_far);

/// The three factors of glFrustum's matrix, in the order that they act. The first centres the window on the
/// z axis; the second makes the sides slope at 45 degrees and puts the far plane at z = -1; the third opens
/// that pyramid into the cube from -1 to 1, so that projectors become parallel and planes stay planes.
Mat4d frustum_shear(const ViewVolume& volume);
Mat4d frustum_normalisation(const ViewVolume& volume);
Mat4d perspective_to_parallel(double near_over_far);

/// Where the pictures of all lines along `direction` meet. Nothing if they stay parallel.
std::optional<Point3> vanishing_point(const Mat4d& world_to_picture, Vec3d direction);

/// Those of the x, y and z axes. A view is one-, two- or three-point by how many of them exist.
std::array<std::optional<Point3>, 3> principal_vanishing_points(const Mat4d& world_to_picture);

/// Each is a projection matrix that includes the eye's step sideways.
struct StereoPair {
    Mat4d left, right;
};

/// Two eyes that look in parallel through one window, `screen_distance` away, where their pictures coincide.
/// (Turning the eyes inwards instead would add vertical parallax.)
StereoPair stereo_pair(const ViewVolume& volume, double eye_separation, double screen_distance);

/// Whether `nearer` lies on the projector from `eye` to `farther`, and before it.
bool hides(Point3 eye, Point3 nearer, Point3 farther);

}  // namespace chalk
