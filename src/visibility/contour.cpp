// Contour plots. Each cell of the grid is two triangles, which a level crosses in at most one segment each,
// so a saddle is never ambiguous. The same triangles then hide the contours behind them.
#include "chalk/hidden_line.h"
#include "visibility/plot_support.h"

namespace chalk::visibility {
namespace {

std::vector<Outline> triangles_of(const HeightField& field) {
    require_grid(field);
    std::vector<Outline> triangles;
    for (int j = 0; j < field.y_steps; ++j) {
        for (int i = 0; i < field.x_steps; ++i) {
            const Point3 first = field.sample(i, j), opposite = field.sample(i + 1, j + 1);
            triangles.push_back({first, field.sample(i + 1, j), opposite});
            triangles.push_back({first, opposite, field.sample(i, j + 1)});
        }
    }
    std::erase_if(triangles,
                  [](const Outline& triangle) { return !std::ranges::all_of(triangle, is_finite); });
    return triangles;
}

std::vector<Segment> level_across(const std::vector<Outline>& triangles, double level) {
    std::vector<Segment> segments;
    for (const Outline& triangle : triangles) {
        Segment crossing;
        for (size_t i = 0; i < 3; ++i) {
            const Point3 from = triangle[i], to = triangle[(i + 1) % 3];
            if (from.z >= level && to.z < level)
                crossing.from = between(to, from, (level - to.z) / (from.z - to.z));
            if (from.z < level && to.z >= level)
                crossing.to = between(from, to, (level - from.z) / (to.z - from.z));
        }
        if (crossing.from != crossing.to) segments.push_back(crossing);
    }
    return segments;
}

}  // namespace

std::vector<Segment> contour(const HeightField& field, double level) {
    return level_across(triangles_of(field), level);
}

std::vector<Segment> visible_contours(const HeightField& field, std::span<const double> levels,
                                      const PlotView& view) {
    const std::vector<Outline> triangles = triangles_of(field);
    Scene surface{view.width, view.height};
    for (const Outline& triangle : triangles) surface.add(triangle, view.world_to_clip);

    std::vector<Segment> lines;
    for (const double level : levels) {
        for (const Segment& segment : level_across(triangles, level)) {
            if (const auto line = in_window(segment, view)) lines.push_back(*line);
        }
    }
    std::vector<Segment> visible;
    for (const Stroke& stroke : hidden_line(surface, lines).strokes) {
        if (!stroke.hidden) visible.push_back(stroke.segment);
    }
    return visible;
}

}  // namespace chalk::visibility
