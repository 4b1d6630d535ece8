// Which edges of a frame's triangles belong in a line drawing.
#include "visibility/module/pass.h"
#include "visibility/module/roles.h"

namespace chalk::visibility {
namespace {

/// Allows for the rounding of each vertex to the renderer's grid, magnified by carrying the larger one's
/// plane over.
bool are_coplanar(const Outline& a, const Outline& b) {
    const Vec3d of_a = area_vector(a), of_b = area_vector(b);
    if (of_a.z * of_b.z <= 0) return false;
    if (std::abs(of_a.z) < std::abs(of_b.z)) return are_coplanar(b, a);
    const double per_pixel = (std::abs(of_a.x) + std::abs(of_a.y)) / std::abs(of_a.z);
    const double tolerance = 8 * (per_pixel / kSubpixels + 0x1p-24);
    return std::ranges::all_of(b,
                               [&](Point3 p) { return std::abs(dot(of_a, p - a[0]) / of_a.z) <= tolerance; });
}

void erase_shared_edge(Polygon& a, Polygon& b) {
    const auto near = [](Point3 p, Point3 q) { return length(p - q) < 1e-6; };
    const size_t m = a.corners.size(), n = b.corners.size();
    for (size_t i = 0; i < m; ++i) {
        for (size_t j = 0; j < n; ++j) {
            if (!near(a.corners[i], b.corners[(j + 1) % n]) || !near(a.corners[(i + 1) % m], b.corners[j]))
                continue;
            a.false_edges |= uint64_t{1} << i;
            b.false_edges |= uint64_t{1} << j;
        }
    }
}

/// The pipeline marks the diagonals that it cuts itself. But glutSolidCube, like many programs, sends each
/// face as triangles that follow one another, lie in one plane and have one normal.
void erase_diagonals(Surfaces& surfaces, const Backlog& backlog) {
    // Clipping may have put a few more pieces between two triangles of a face.
    constexpr size_t kReach = 3;
    std::vector<Polygon>& polygons = surfaces.scene.polygons;
    const auto is_facet = [&](size_t i) { return backlog.all()[surfaces.sources[i]].is_facet; };
    for (size_t i = 0; i < polygons.size(); ++i) {
        for (size_t j = i + 1; j < std::min(i + 1 + kReach, polygons.size()); ++j) {
            if (is_facet(i) && is_facet(j) && are_coplanar(polygons[i].corners, polygons[j].corners)) {
                erase_shared_edge(polygons[i], polygons[j]);
            }
        }
    }
}

bool has_color(const Backlog& backlog, const Held& held, uint32_t color) {
    return held.state->textures.empty() &&
           std::ranges::all_of(backlog.triangle(held), [color](const Varyings& corner) {
               return (pack_color(corner[varying::color] * (1.0F / 255)) & 0xFFFFFF) == (color & 0xFFFFFF);
           });
}

}  // namespace

void choose_edges(Surfaces& surfaces, const Backlog& backlog, uint32_t background) {
    erase_diagonals(surfaces, backlog);

    // A program that draws lines over blank or offset faces has drawn the edges that it wants.
    const auto is_drawn_line = [](const Held& held) { return is_tested_line(held) || held.is_unfilled; };
    if (std::ranges::none_of(backlog.all(), is_drawn_line)) return;
    for (size_t polygon = 0; polygon < surfaces.sources.size(); ++polygon) {
        const Held& held = backlog.all()[surfaces.sources[polygon]];
        if (!held.is_unfilled &&
            (held.state->fill_offset != PolygonOffset{} || has_color(backlog, held, background))) {
            surfaces.scene.polygons[polygon].false_edges = ~uint64_t{0};
        }
    }
}

}  // namespace chalk::visibility
