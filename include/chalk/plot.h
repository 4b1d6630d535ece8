// Line drawings of a surface z = f(x, y), with the hidden parts removed.
#pragma once

#include <functional>

#include "chalk/geometry.h"

namespace chalk::visibility {

/// A function, and the grid on which it is sampled. Where it is not finite, the surface has a hole.
/// The plots throw std::invalid_argument if the grid has no cells.
struct HeightField {
    std::function<double(double x, double y)> height;
    double x_min = -1, x_max = 1, y_min = -1, y_max = 1;
    int x_steps = 40, y_steps = 40;

    Point3 sample(int i, int j) const {
        const double x = x_min + (x_max - x_min) * i / x_steps, y = y_min + (y_max - y_min) * j / y_steps;
        return {x, y, height(x, y)};
    }
};

struct PlotView {
    Mat4d world_to_clip;
    int width, height;
};

/// The visible parts, in window coordinates, of the grid's curves of constant x or of constant y, whichever
/// face the viewer more. The view must keep z upright, with the eye beside the grid rather than over it.
std::vector<Segment> floating_horizon(const HeightField& field, const PlotView& view);

/// Where the surface is at one height, in world coordinates.
std::vector<Segment> contour(const HeightField& field, double level);

/// The parts of those contours that the surface does not hide, in window coordinates. Any view will do.
std::vector<Segment> visible_contours(const HeightField& field, std::span<const double> levels,
                                      const PlotView& view);

}  // namespace chalk::visibility
