// What the two plots of a height field share.
#pragma once

#include "chalk/camera.h"
#include "chalk/clip.h"
#include "chalk/plot.h"
#include "viewing/require.h"

namespace chalk::visibility {

inline void require_grid(const HeightField& field) {
    require(bool(field.height), "the height field has no function");
    require(field.x_steps > 0 && field.y_steps > 0, "x_steps and y_steps must be at least 1");
}

/// What is left of a segment after clipping, in window coordinates.
inline std::optional<Segment> in_window(const Segment& segment, const PlotView& view) {
    const Mat4d& m = view.world_to_clip;
    const auto inside = liang_barsky({m * segment.from.homogeneous(), m * segment.to.homogeneous()});
    if (!inside || inside->from.w <= 0 || inside->to.w <= 0) return std::nullopt;
    const Mat4d to_window = viewport_mapping({0, 0, double(view.width), double(view.height)});
    return Segment{to_window * divided_by_w(inside->from), to_window * divided_by_w(inside->to)};
}

}  // namespace chalk::visibility
