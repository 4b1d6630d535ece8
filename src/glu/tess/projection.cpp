// Finds a polygon's plane, and flattens it by dropping the coordinate that is nearest to the normal.
#include <algorithm>
#include <cmath>

#include "glu/tess/polygon.h"

namespace chalk::glu {
namespace {

double largest_magnitude(Vec3d v) { return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)}); }

/// The normal of a large triangle among the vertices. A sum over all edges would vanish for a figure of
/// eight.
Vec3d estimate_normal(const std::vector<PolygonVertex>& vertices) {
    const Vec3d origin = vertices[0].position;
    Vec3d base, normal;
    for (const PolygonVertex& vertex : vertices) {
        const Vec3d offset = vertex.position - origin;
        if (largest_magnitude(offset) > largest_magnitude(base)) base = offset;
    }
    if (base == Vec3d{}) return normal;
    base = base / largest_magnitude(base);
    for (const PolygonVertex& vertex : vertices) {
        const Vec3d candidate = cross(base, vertex.position - origin);
        if (largest_magnitude(candidate) > largest_magnitude(normal)) normal = candidate;
    }
    return normal;
}

// The plane is also turned half round. The sweep then runs from high x to low, which picks the diagonals
// that other GLUs pick, and so shades a polygon's colours as they do.
Point2 flatten(Vec3d p, Vec3d normal) {
    const double largest = largest_magnitude(normal);
    if (std::abs(normal.x) == largest) return {-p.y, normal.x > 0 ? -p.z : p.z};
    if (std::abs(normal.y) == largest) return {-p.z, normal.y > 0 ? -p.x : p.x};
    return {-p.x, normal.z > 0 ? -p.y : p.y};
}

Wide twice_signed_area(const std::vector<GridPoint>& points, const std::vector<int>& contour_ends) {
    Wide area = 0;
    int first = 0;
    for (const int end : contour_ends) {
        for (int i = first + 2; i < end; ++i)
            area += cross(points[i - 1] - points[first], points[i] - points[first]);
        first = end;
    }
    return area;
}

}  // namespace

std::vector<GridPoint> project_to_plane(const Polygon& polygon, Vec3d normal) {
    const bool estimated = normal == Vec3d{};
    if (estimated) normal = estimate_normal(polygon.vertices);

    std::vector<Point2> flat;
    flat.reserve(polygon.vertices.size());
    for (const PolygonVertex& vertex : polygon.vertices) flat.push_back(flatten(vertex.position, normal));
    std::vector<GridPoint> points = Grid(flat).snap(flat);

    if (estimated && twice_signed_area(points, polygon.contour_ends) < 0) {
        for (GridPoint& point : points) point.y = (int64_t{1} << kGridBits) - point.y;
    }
    return points;
}

}  // namespace chalk::glu
