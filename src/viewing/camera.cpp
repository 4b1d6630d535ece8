#include "chalk/camera.h"

#include "chalk/clip.h"
#include "chalk/perspective_projection.h"
#include "chalk/transform.h"
#include "viewing/require.h"

namespace chalk {
namespace {

/// The camera's window as the eye sees it, carried along the projectors to the front plane.
ViewVolume volume_of(const Camera& camera) {
    require(camera.eye_offset.z > 0, "eye_offset.z must be positive: the eye is in front of the view plane");
    require(camera.window_width > 0 && camera.window_height > 0,
            "window_width and window_height must be positive");
    require(camera.front > 0 && camera.back > camera.front, "the camera needs 0 < front < back");
    const auto [u, v, n] = camera.eye_offset;
    const double half_width = camera.window_width / 2, half_height = camera.window_height / 2;
    const double scale = camera.front / n;
    return {.left = (-half_width - u) * scale,
            .right = (half_width - u) * scale,
            .bottom = (-half_height - v) * scale,
            .top = (half_height - v) * scale,
            .z_near = camera.front,
            .z_far = camera.back};
}

}  // namespace

Mat4d viewport_mapping(const Viewport& viewport) {
    const Vec3d half{viewport.width / 2, viewport.height / 2, 0.5};
    return translation(Vec3d{viewport.x, viewport.y, 0} + half) * scaling(half);
}

Mat4d Camera::orientation() const {
    require(length(plane_normal.direction) > 0, "plane_normal must not be zero");
    const Basis frame = viewing_frame(reference_point, reference_point - plane_normal.direction, up);
    return translation(-eye_offset) * world_to_basis(frame);
}

Mat4d Camera::shear() const { return frustum_shear(volume_of(*this)); }

Mat4d Camera::normalisation() const { return frustum_normalisation(volume_of(*this)); }

Mat4d Camera::projection() const { return perspective_to_parallel(front / back); }

std::optional<Segment> Camera::view(const Segment& segment, const Viewport& viewport) const {
    const Mat4d to_clip = world_to_clip(), to_window = viewport_mapping(viewport);
    const auto inside =
        liang_barsky({to_clip * segment.from.homogeneous(), to_clip * segment.to.homogeneous()});
    if (!inside) return std::nullopt;
    return Segment{to_window * divided_by_w(inside->from), to_window * divided_by_w(inside->to)};
}

Outline Camera::view(const Outline& polygon, const Viewport& viewport) const {
    const Mat4d to_clip = world_to_clip(), to_window = viewport_mapping(viewport);
    std::vector<Vec4d> corners;
    for (const Point3& corner : polygon) corners.push_back(to_clip * corner.homogeneous());
    Outline seen;
    for (const Vec4d& corner : sutherland_hodgman(corners)) seen.push_back(to_window * divided_by_w(corner));
    return seen;
}

}  // namespace chalk
