// Composite transformations. translation(), scaling() and rotation() about the origin are in gl_matrices.h.
// Angles are in degrees. Arguments that define no transformation throw std::invalid_argument.
#pragma once

#include "chalk/geometry.h"
#include "chalk/gl_matrices.h"

namespace chalk {

Mat4d scaling_about(Point3 fixed_point, Vec3d factors);

/// Slides each point by `slide` times its distance from `fixed_plane`, along which `slide` must lie.
Mat4d shear(const Plane& fixed_plane, Vec3d slide);

/// The z-axis shear: x gains x_per_z (z - z_reference), and y likewise.
Mat4d shear_z(double x_per_z, double y_per_z, double z_reference = 0);

Mat4d reflection(const Plane& mirror);

/// About the line through two points, anticlockwise as seen from `to` looking at `from`. Rodrigues' formula.
Mat4d rotation_about(double degrees, Point3 from, Point3 to);

/// The same in five steps: move the axis to the origin, turn it onto z, rotate, turn back, move back.
Mat4d rotation_in_five_steps(double degrees, Point3 from, Point3 to);

/// Rolls about z, then pitches about x, then yaws about y: the attitude of a craft that flies along z.
Mat4d roll_pitch_yaw(double roll, double pitch, double yaw);

/// A coordinate system, given in world coordinates. Its axes need not be perpendicular or of unit length.
struct Basis {
    Point3 origin;
    Vec3d u{1, 0, 0}, v{0, 1, 0}, n{0, 0, 1};
};

Mat4d basis_to_world(const Basis& basis);
Mat4d world_to_basis(const Basis& basis);

/// Turns coordinates in `from` into coordinates of the same point in `to`.
Mat4d change_of_basis(const Basis& from, const Basis& to);

/// The viewing frame: n points back at the viewer, u to the right and v up.
/// world_to_basis() of it is the matrix of gluLookAt.
Basis viewing_frame(Point3 eye, Point3 look_at_point, Vec3d up);

}  // namespace chalk
