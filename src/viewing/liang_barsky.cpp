// Liang-Barsky and Cyrus-Beck: the visible part runs from the last entry to the first exit. Only the
// parameters are found for each plane; points are computed once, at the end.
#include "chalk/clip.h"
#include "viewing/homogeneous.h"
#include "viewing/parameter_range.h"

namespace chalk {

std::optional<HomogeneousSegment> cyrus_beck(const HomogeneousSegment& segment,
                                             std::span<const Plane> planes) {
    const auto& [from, to] = segment;
    if (!has_finite_coordinates(from) || !has_finite_coordinates(to)) return std::nullopt;

    ParameterRange range;
    for (const Plane& plane : planes) {
        range.keep_inside(boundary_distance(plane, from), boundary_distance(plane, to));
        if (range.empty()) return std::nullopt;
    }
    return HomogeneousSegment{from + (to - from) * range.enter, to + (from - to) * (1 - range.leave)};
}

std::optional<HomogeneousSegment> liang_barsky(const HomogeneousSegment& segment) {
    return cyrus_beck(segment, kViewVolumePlanes);
}

}  // namespace chalk
