#include "chalk/split.h"

namespace chalk {

Side side_of(std::span<const Point3> polygon, const Plane& plane, double tolerance) {
    bool front = false, back = false;
    for (const Point3& corner : polygon) {
        const double distance = plane.distance(corner);
        front |= distance > tolerance;
        back |= distance < -tolerance;
    }
    if (front) return back ? Side::both : Side::front;
    return back ? Side::back : Side::on;
}

Outline front_part(std::span<const Point3> polygon, const Plane& plane, double tolerance) {
    const Side side = side_of(polygon, plane, tolerance);
    if (side == Side::front) return {polygon.begin(), polygon.end()};
    if (side != Side::both) return {};

    Outline part;
    part.reserve(polygon.size() + 1);
    Point3 from = polygon.back();
    double from_distance = plane.distance(from);
    for (const Point3& to : polygon) {
        const double to_distance = plane.distance(to);
        if (std::min(from_distance, to_distance) < -tolerance &&
            std::max(from_distance, to_distance) > tolerance) {
            part.push_back(between(from, to, from_distance / (from_distance - to_distance)));
        }
        if (to_distance >= -tolerance) part.push_back(to);
        from = to;
        from_distance = to_distance;
    }
    return part;
}

double rounding_tolerance(const Box& bounds) {
    if (bounds.empty()) return 0;
    return 1e-12 * std::max(length(bounds.min.from_origin()), length(bounds.max.from_origin()));
}

}  // namespace chalk
