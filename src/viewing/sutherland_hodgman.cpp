// Sutherland-Hodgman: pass the polygon through one plane after another.
#include "chalk/clip.h"
#include "viewing/homogeneous.h"

namespace chalk {
namespace {

std::vector<Vec4d> clipped_to_plane(const std::vector<Vec4d>& polygon, const Plane& plane) {
    std::vector<Vec4d> output;
    for (size_t i = 0; i < polygon.size(); ++i) {
        const Vec4d& from = polygon[i];
        const Vec4d& to = polygon[(i + 1) % polygon.size()];
        const double from_distance = boundary_distance(plane, from),
                     to_distance = boundary_distance(plane, to);
        if (from_distance >= 0) output.push_back(from);
        if (from_distance > 0 && to_distance < 0) output.push_back(boundary_crossing(plane, from, to));
        if (from_distance < 0 && to_distance > 0) output.push_back(boundary_crossing(plane, to, from));
    }
    return output;
}

}  // namespace

std::vector<Vec4d> sutherland_hodgman(std::vector<Vec4d> polygon, std::span<const Plane> planes) {
    if (!std::ranges::all_of(polygon, has_finite_coordinates)) return {};
    for (const Plane& plane : planes) polygon = clipped_to_plane(polygon, plane);
    if (polygon.size() < 3) return {};
    return polygon;
}

}  // namespace chalk
