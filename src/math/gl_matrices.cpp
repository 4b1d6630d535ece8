#include "chalk/gl_matrices.h"

#include "chalk/elementary.h"

namespace chalk {

Mat4d translation(Vec3d offset) {
    return Mat4d::from_rows({1, 0, 0, offset.x},  //
                            {0, 1, 0, offset.y},  //
                            {0, 0, 1, offset.z},  //
                            {0, 0, 0, 1});
}

Mat4d scaling(Vec3d factors) {
    return Mat4d::from_rows({factors.x, 0, 0, 0},  //
                            {0, factors.y, 0, 0},  //
                            {0, 0, factors.z, 0},  //
                            {0, 0, 0, 1});
}

// Rodrigues' formula: cos I + (1 - cos) u u^T + sin [u]x.
Mat4d rotation(double degrees, Vec3d axis) {
    if (length(axis) == 0) return {};
    const auto [x, y, z] = normalized(axis);
    const auto [s, c] = elementary::sine_cosine_degrees(degrees);
    const double k = 1 - c;
    return Mat4d::from_rows({k * x * x + c, k * x * y - s * z, k * x * z + s * y, 0},
                            {k * y * x + s * z, k * y * y + c, k * y * z - s * x, 0},
                            {k * z * x - s * y, k * z * y + s * x, k * z * z + c, 0},  //
                            {0, 0, 0, 1});
}

Mat4d orthographic(const ViewVolume& volume) {
    const auto [l, r, b, t, n, f] = volume;
    return Mat4d::from_rows({2 / (r - l), 0, 0, -(r + l) / (r - l)},   //
                            {0, 2 / (t - b), 0, -(t + b) / (t - b)},   //
                            {0, 0, -2 / (f - n), -(f + n) / (f - n)},  //
                            {0, 0, 0, 1});
}

Mat4d frustum(const ViewVolume& volume) {
    const auto [l, r, b, t, n, f] = volume;
    return Mat4d::from_rows({2 * n / (r - l), 0, (r + l) / (r - l), 0},        //
                            {0, 2 * n / (t - b), (t + b) / (t - b), 0},        //
                            {0, 0, -(f + n) / (f - n), -2 * f * n / (f - n)},  //
                            {0, 0, -1, 0});
}

// Not written through frustum(): programs pass a near distance of 0, which would shrink its window to a
// point.
Mat4d perspective(double field_of_view_y, double aspect, double z_near, double z_far) {
    const auto [sine, cosine] = elementary::sine_cosine_degrees(field_of_view_y / 2);
    const double focal_length = cosine / sine;
    const double depth = z_far - z_near;
    return Mat4d::from_rows({focal_length / aspect, 0, 0, 0},                                //
                            {0, focal_length, 0, 0},                                         //
                            {0, 0, -(z_far + z_near) / depth, -2 * z_far * z_near / depth},  //
                            {0, 0, -1, 0});
}

Mat4d look_at(Vec3d eye, Vec3d centre, Vec3d up) {
    const Vec3d n = normalized(eye - centre);
    const Vec3d u = normalized(cross(up, n));
    const Vec3d v = cross(n, u);
    return Mat4d::from_rows({u.x, u.y, u.z, -dot(u, eye)},  //
                            {v.x, v.y, v.z, -dot(v, eye)},  //
                            {n.x, n.y, n.z, -dot(n, eye)},  //
                            {0, 0, 0, 1});
}

}  // namespace chalk
