#include "chalk/scene.h"

#include "chalk/camera.h"
#include "chalk/clip.h"
#include "viewing/homogeneous.h"

namespace chalk::visibility {
namespace {

struct FlaggedCorner {
    Vec4d position;
    bool starts_true_edge;
};
using FlaggedOutline = std::vector<FlaggedCorner>;

FlaggedOutline flagged(const Polygon& polygon, const Mat4d& m = {}) {
    FlaggedOutline outline;
    for (size_t i = 0; i < polygon.corners.size(); ++i) {
        outline.push_back({m * polygon.corners[i].homogeneous(), polygon.has_true_edge(i)});
    }
    return outline;
}

/// One stage of Sutherland-Hodgman that carries the flags along.
FlaggedOutline flagged_front_part(const FlaggedOutline& outline, const Plane& plane) {
    FlaggedOutline part;
    for (size_t i = 0; i < outline.size(); ++i) {
        const auto& [from, is_true] = outline[i];
        const Vec4d& to = outline[(i + 1) % outline.size()].position;
        const double at_from = boundary_distance(plane, from), at_to = boundary_distance(plane, to);
        if (at_from >= 0) part.push_back({from, is_true && (at_from > 0 || at_to >= 0)});
        if (at_from > 0 && at_to < 0) part.push_back({boundary_crossing(plane, from, to), false});
        if (at_from < 0 && at_to > 0) part.push_back({boundary_crossing(plane, to, from), is_true});
    }
    return part;
}

void set_corners(Polygon& polygon, const FlaggedOutline& outline, const Mat4d& m = {}) {
    polygon.corners.clear();
    polygon.false_edges = 0;
    for (size_t i = 0; i < outline.size(); ++i) {
        polygon.corners.push_back(m * divided_by_w(outline[i].position));
        if (i < 64 && !outline[i].starts_true_edge) polygon.false_edges |= uint64_t{1} << i;
    }
}

}  // namespace

Polygon clipped(const Polygon& polygon, const Plane& plane) {
    Polygon part = polygon;
    set_corners(part, flagged_front_part(flagged(polygon), plane));
    return part;
}

void Scene::add(const Outline& world_polygon, const Mat4d& world_to_clip) {
    Polygon& polygon = polygons.emplace_back();
    if (!std::ranges::all_of(world_polygon, is_finite)) return;
    FlaggedOutline outline = flagged({world_polygon}, world_to_clip);
    for (const Plane& plane : kViewVolumePlanes) outline = flagged_front_part(outline, plane);
    set_corners(polygon, outline, viewport_mapping({0, 0, double(width), double(height)}));
}

void Counts::add(std::string_view name, int64_t amount) {
    const auto entry = std::ranges::find(entries, name, &Entry::name);
    if (entry == entries.end()) {
        entries.push_back({std::string(name), amount});
    } else {
        entry->value += amount;
    }
}

void Counts::add(const Counts& other) {
    for (const auto& [name, value] : other.entries) {
        add(name, 0);
        const bool is_extreme = name == "depth" || name == "longest list";
        add(name, is_extreme ? std::max<int64_t>(value - (*this)[name], 0) : value);
    }
}

int64_t Counts::operator[](std::string_view name) const {
    const auto entry = std::ranges::find(entries, name, &Entry::name);
    if (entry == entries.end()) throw std::out_of_range("there is no count of " + std::string(name));
    return entry->value;
}

}  // namespace chalk::visibility
