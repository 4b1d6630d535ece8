#include "chalk/geometry.h"

#include <stdexcept>

namespace chalk {

Vec3d area_vector(std::span<const Point3> polygon) {
    Vec3d sum;
    for (size_t i = 2; i < polygon.size(); ++i) {
        sum = sum + cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
    }
    return sum / 2.0;
}

Plane plane_of(std::span<const Point3> polygon) {
    if (polygon.empty()) return {};
    return Plane::through(polygon[0], {normalized(area_vector(polygon))});
}

Box bounding_box(std::span<const Point3> points) {
    Box box;
    for (const Point3& point : points) box.include({point, point});
    return box;
}

std::vector<Outline> faces_of(const Box& box) {
    constexpr int kCorners[6][4] = {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4},
                                    {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}};
    std::vector<Outline> faces;
    for (const auto& [a, b, c, d] : kCorners) {
        faces.push_back({box.corner(a), box.corner(b), box.corner(c), box.corner(d)});
    }
    return faces;
}

Plane transformed(const Mat4d& m, const Plane& plane) {
    const std::optional<Mat4d> undo = inverse(m);
    if (!undo) throw std::invalid_argument("a singular matrix cannot transform a plane or a normal");
    const auto [a, b, c, d] = plane.coefficients() * *undo;
    return {a, b, c, d};
}

Normal3 transformed(const Mat4d& m, Normal3 normal) {
    return {normalized(transformed(m, Plane::through({}, normal)).normal().direction)};
}

}  // namespace chalk
