#include "chalk/perspective_projection.h"

#include "chalk/elementary.h"
#include "chalk/transform.h"
#include "viewing/require.h"

namespace chalk {
namespace {

/// Below this, relative to the lengths involved, two directions count as the same.
constexpr double kParallel = 1e-12;

void require_frustum(const ViewVolume& volume) {
    require(volume.z_near > 0 && volume.z_far > volume.z_near, "a frustum needs 0 < near < far");
    require(volume.left != volume.right && volume.bottom != volume.top, "the clipping window has no area");
}

Mat4d projection_for_eye(ViewVolume volume, double eye_x, double screen_distance) {
    // The shared window stays where it is, so from the eye it seems to move the other way.
    const double shift = -eye_x * volume.z_near / screen_distance;
    volume.left += shift;
    volume.right += shift;
    return frustum(volume) * translation({-eye_x, 0, 0});
}

}  // namespace

// The line through E and P meets the plane v at (v.E) P - (v.P) E, as v's product with that shows.
Mat4d perspective_onto(const Plane& view_plane, Point3 reference_point) {
    const double eye_distance = view_plane.distance(reference_point);
    require(eye_distance != 0, "the projection reference point must not lie in the view plane");
    const Vec4d v = view_plane.coefficients() * (1 / eye_distance);
    return Mat4d::from_rows(Vec4d{1, 0, 0, 0} - v * reference_point.x,  //
                            Vec4d{0, 1, 0, 0} - v * reference_point.y,  //
                            Vec4d{0, 0, 1, 0} - v * reference_point.z,  //
                            Vec4d{0, 0, 0, 1} - v);
}

ViewVolume symmetric_volume(double field_of_view_y, double aspect, double z_near, double z_far) {
    require(field_of_view_y > 0 && field_of_view_y < 180,
            "the field of view must be between 0 and 180 degrees");
    const auto [sine, cosine] = elementary::sine_cosine_degrees(field_of_view_y / 2);
    const double top = z_near * sine / cosine;
    const ViewVolume volume{-top * aspect, top * aspect, -top, top, z_near, z_far};
    require_frustum(volume);
    return volume;
}

Mat4d frustum_shear(const ViewVolume& volume) {
    require_frustum(volume);
    const auto [l, r, b, t, n, f] = volume;
    return shear_z((l + r) / (2 * n), (b + t) / (2 * n));
}

Mat4d frustum_normalisation(const ViewVolume& volume) {
    require_frustum(volume);
    const auto [l, r, b, t, n, f] = volume;
    return scaling(Vec3d{2 * n / (r - l), 2 * n / (t - b), 1} / f);
}

Mat4d perspective_to_parallel(double near_over_far) {
    const double k = near_over_far;
    require(k > 0 && k < 1, "a frustum needs 0 < near < far");
    return Mat4d::from_rows({1, 0, 0, 0},                                  //
                            {0, 1, 0, 0},                                  //
                            {0, 0, -(1 + k) / (1 - k), -2 * k / (1 - k)},  //
                            {0, 0, -1, 0});
}

// A direction is a point at infinity, with w = 0. Its picture is finite if the matrix gives it a w.
std::optional<Point3> vanishing_point(const Mat4d& world_to_picture, Vec3d direction) {
    const Vec4d image = world_to_picture * Vec4d{direction.x, direction.y, direction.z, 0};
    if (std::abs(image.w) <= kParallel * length(image.xyz())) return std::nullopt;
    return divided_by_w(image);
}

std::array<std::optional<Point3>, 3> principal_vanishing_points(const Mat4d& world_to_picture) {
    return {vanishing_point(world_to_picture, {1, 0, 0}), vanishing_point(world_to_picture, {0, 1, 0}),
            vanishing_point(world_to_picture, {0, 0, 1})};
}

StereoPair stereo_pair(const ViewVolume& volume, double eye_separation, double screen_distance) {
    require_frustum(volume);
    require(screen_distance > 0, "the screen must be in front of the eyes");
    return {projection_for_eye(volume, -eye_separation / 2, screen_distance),
            projection_for_eye(volume, eye_separation / 2, screen_distance)};
}

bool hides(Point3 eye, Point3 nearer, Point3 farther) {
    const Vec3d a = nearer - eye, b = farther - eye;
    const bool same_projector = length(cross(a, b)) <= kParallel * length(a) * length(b) && dot(a, b) > 0;
    return same_projector && length(a) < length(b);
}

}  // namespace chalk
