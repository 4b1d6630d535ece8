#include "chalk/transform.h"

#include "viewing/require.h"

namespace chalk {
namespace {

/// Does `m` with `point` as the origin.
Mat4d about(Point3 point, const Mat4d& m) {
    return translation(point.from_origin()) * m * translation(-point.from_origin());
}

/// Moves each point by `step` times its distance from `plane`: I + step plane^T.
Mat4d displacement_by_distance(const Plane& plane, Vec3d step) {
    const double scale = length(plane.normal().direction);
    require(scale > 0, "the plane has no normal: a, b and c are all 0");
    const Vec4d distance = plane.coefficients() * (1 / scale);
    return Mat4d::from_rows(Vec4d{1, 0, 0, 0} + distance * step.x,  //
                            Vec4d{0, 1, 0, 0} + distance * step.y,  //
                            Vec4d{0, 0, 1, 0} + distance * step.z,  //
                            {0, 0, 0, 1});
}

Vec3d unit_axis(Point3 from, Point3 to) {
    require(length(to - from) > 0, "an axis of rotation needs two different points");
    return normalized(to - from);
}

/// Turns the unit vector (a, b, c) about x into the xz plane, then about y onto the z axis.
Mat4d onto_z_axis(Vec3d axis) {
    const auto [a, b, c] = axis;
    const double d = std::sqrt(b * b + c * c);
    const Mat4d about_y = Mat4d::from_rows({d, 0, -a, 0},  //
                                           {0, 1, 0, 0},   //
                                           {a, 0, d, 0},   //
                                           {0, 0, 0, 1});
    if (d == 0) return about_y;  // The axis is the x axis, which is in the xz plane already.
    const Mat4d about_x = Mat4d::from_rows({1, 0, 0, 0},           //
                                           {0, c / d, -b / d, 0},  //
                                           {0, b / d, c / d, 0},   //
                                           {0, 0, 0, 1});
    return about_y * about_x;
}

}  // namespace

Mat4d scaling_about(Point3 fixed_point, Vec3d factors) { return about(fixed_point, scaling(factors)); }

Mat4d shear(const Plane& fixed_plane, Vec3d slide) {
    const double across = dot(normalized(fixed_plane.normal().direction), normalized(slide));
    require(std::abs(across) < 1e-9, "a shear must slide along its fixed plane");
    return displacement_by_distance(fixed_plane, slide);
}

Mat4d shear_z(double x_per_z, double y_per_z, double z_reference) {
    return displacement_by_distance({0, 0, 1, -z_reference}, {x_per_z, y_per_z, 0});
}

Mat4d reflection(const Plane& mirror) {
    return displacement_by_distance(mirror, -2.0 * normalized(mirror.normal().direction));
}

Mat4d rotation_about(double degrees, Point3 from, Point3 to) {
    return about(from, rotation(degrees, unit_axis(from, to)));
}

Mat4d rotation_in_five_steps(double degrees, Point3 from, Point3 to) {
    const Mat4d align = onto_z_axis(unit_axis(from, to));
    return translation(from.from_origin()) * transposed(align) * rotation(degrees, {0, 0, 1}) * align *
           translation(-from.from_origin());
}

Mat4d roll_pitch_yaw(double roll, double pitch, double yaw) {
    return rotation(yaw, {0, 1, 0}) * rotation(pitch, {1, 0, 0}) * rotation(roll, {0, 0, 1});
}

Mat4d basis_to_world(const Basis& basis) {
    const auto& [origin, u, v, n] = basis;
    return Mat4d::from_rows({u.x, v.x, n.x, origin.x},  //
                            {u.y, v.y, n.y, origin.y},  //
                            {u.z, v.z, n.z, origin.z},  //
                            {0, 0, 0, 1});
}

Mat4d world_to_basis(const Basis& basis) {
    const std::optional<Mat4d> m = inverse(basis_to_world(basis));
    if (!m) throw std::invalid_argument("the axes of a basis must not lie in one plane");
    return *m;
}

Mat4d change_of_basis(const Basis& from, const Basis& to) {
    return world_to_basis(to) * basis_to_world(from);
}

Basis viewing_frame(Point3 eye, Point3 look_at_point, Vec3d up) {
    require(length(eye - look_at_point) > 0, "the eye and the look-at point must differ");
    const Vec3d n = normalized(eye - look_at_point);
    const Vec3d right = cross(normalized(up), n);
    require(length(right) > 1e-12, "the up vector must not be zero or lie along the line of sight");
    const Vec3d u = normalized(right);
    return {eye, u, cross(n, u), n};
}

}  // namespace chalk
