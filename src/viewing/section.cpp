// Clip each face; the edges that end up in the plane are the rim of the opening. The rim may be concave and
// have holes, so it is filled as a scan-line algorithm would fill it, with trapezoids.
#include "chalk/section.h"

#include "chalk/split.h"
#include "chalk/transform.h"
#include "viewing/require.h"

namespace chalk {
namespace {

std::vector<Outline> kept_faces(const std::vector<Outline>& faces, const Plane& plane, double tolerance) {
    std::vector<Outline> kept;
    for (const Outline& face : faces) {
        if (side_of(face, plane, tolerance) == Side::on) {
            const bool solid_is_in_front = dot(area_vector(face), plane.normal().direction) < 0;
            if (solid_is_in_front) kept.push_back(face);
        } else if (Outline part = front_part(face, plane, tolerance); !part.empty()) {
            kept.push_back(std::move(part));
        }
    }
    return kept;
}

/// Coordinates in which the plane is z = 0 and a cap faces +z.
Basis cap_frame(const Plane& plane) {
    const Vec3d inwards = plane.normal().direction;
    const Point3 origin = Point3{} - inwards * plane.d;
    return viewing_frame(origin, origin + inwards,
                         std::abs(inwards.y) < 0.7 ? Vec3d{0, 1, 0} : Vec3d{1, 0, 0});
}

/// The edges in the plane z = 0, reversed as a cap that shares them must have them.
void add_rim(const std::vector<Outline>& faces, const Mat4d& to_cap, double tolerance,
             std::vector<Segment>& rim) {
    for (const Outline& face : faces) {
        for (size_t i = 0; i < face.size(); ++i) {
            const Point3 from = to_cap * face[i], to = to_cap * face[(i + 1) % face.size()];
            if (std::max(std::abs(from.z), std::abs(to.z)) <= 2 * tolerance) rim.push_back({to, from});
        }
    }
}

/// Fills the rim between two heights that have no corner between them.
void fill_band(const std::vector<Segment>& rim, double bottom, double top, double tolerance,
               std::vector<Outline>& trapezoids) {
    struct Wall {
        Point3 foot, head;
        int winding;
    };
    std::vector<Wall> walls;
    const double middle = (bottom + top) / 2;
    for (const auto& [from, to] : rim) {
        if ((from.y > middle) == (to.y > middle)) continue;
        walls.push_back({between(from, to, (bottom - from.y) / (to.y - from.y)),
                         between(from, to, (top - from.y) / (to.y - from.y)), to.y < from.y ? 1 : -1});
    }
    std::ranges::stable_sort(walls, {}, [](const Wall& wall) { return wall.foot.x + wall.head.x; });

    int winding = 0;
    for (size_t i = 1; i < walls.size(); ++i) {
        const Wall &left = walls[i - 1], &right = walls[i];
        winding += left.winding;
        const double width = std::max(right.foot.x - left.foot.x, right.head.x - left.head.x);
        if (winding > 0 && width > tolerance)
            trapezoids.push_back({left.foot, right.foot, right.head, left.head});
    }
}

std::vector<Outline> filled(const std::vector<Segment>& rim, double tolerance) {
    std::vector<double> heights;
    for (const auto& [from, to] : rim) heights.insert(heights.end(), {from.y, to.y});
    std::ranges::sort(heights);
    std::vector<Outline> trapezoids;
    for (size_t i = 1; i < heights.size(); ++i) {
        if (heights[i] - heights[i - 1] > tolerance)
            fill_band(rim, heights[i - 1], heights[i], tolerance, trapezoids);
    }
    return trapezoids;
}

}  // namespace

Solid section(const Solid& solid, const Plane& plane) {
    const double scale = length(plane.normal().direction);
    require(scale > 0, "the plane has no normal: a, b and c are all 0");
    const Plane knife{plane.a / scale, plane.b / scale, plane.c / scale, plane.d / scale};
    Box bounds;
    for (const Outline& face : solid.faces) bounds.include(bounding_box(face));
    for (const Outline& cap : solid.caps) bounds.include(bounding_box(cap));
    const double tolerance = 100 * rounding_tolerance(bounds);

    Solid kept{kept_faces(solid.faces, knife, tolerance), kept_faces(solid.caps, knife, tolerance)};

    const Basis frame = cap_frame(knife);
    const Mat4d to_cap = world_to_basis(frame), to_world = basis_to_world(frame);
    std::vector<Segment> rim;
    add_rim(kept.faces, to_cap, tolerance, rim);
    add_rim(kept.caps, to_cap, tolerance, rim);
    for (Outline& cap : filled(rim, tolerance)) {
        for (Point3& corner : cap) corner = to_world * corner;
        kept.caps.push_back(std::move(cap));
    }
    return kept;
}

Solid section(Solid solid, std::span<const Plane> polyhedron) {
    for (const Plane& plane : polyhedron) solid = section(solid, plane);
    return solid;
}

// Each face is the base of a pyramid whose apex is the origin.
double volume(const Solid& solid) {
    double sum = 0;
    for (const auto* polygons : {&solid.faces, &solid.caps}) {
        for (const Outline& face : *polygons) {
            if (!face.empty()) sum += dot(area_vector(face), face[0].from_origin()) / 3;
        }
    }
    return sum;
}

}  // namespace chalk
