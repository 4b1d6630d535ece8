// Clipping in homogeneous coordinates, to -w <= x, y, z <= w. Clipping comes before the division by w, which
// would turn points behind the eye (w < 0) inside out and wrap them round into the picture.
#pragma once

#include <array>
#include <optional>

#include "chalk/geometry.h"

namespace chalk {

/// The sides of the view volume, facing inwards: left, right, bottom, top, near, far.
inline constexpr std::array<Plane, 6> kViewVolumePlanes{
    {{1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}, {0, 0, 1, 1}, {0, 0, -1, 1}}};

/// Bit i is set for a point outside kViewVolumePlanes[i].
using RegionCode = unsigned;

namespace region {
inline constexpr RegionCode kLeft = 1, kRight = 2, kBottom = 4, kTop = 8, kNear = 16, kFar = 32;
}

RegionCode region_code(const Vec4d& point);

enum class Verdict { accept, reject, clip };

/// What the codes of a segment's ends tell at once.
constexpr Verdict trivial_verdict(RegionCode a, RegionCode b) {
    if ((a | b) == 0) return Verdict::accept;
    return (a & b) != 0 ? Verdict::reject : Verdict::clip;
}

/// The same for everything inside a bounding box, from its eight corners.
Verdict trivial_verdict(const Box& bounds, const Mat4d& world_to_clip);

struct HomogeneousSegment {
    Vec4d from, to;
};

// The clippers return nothing for what is wholly outside, or has a coordinate that is not finite.

std::optional<HomogeneousSegment> cohen_sutherland(HomogeneousSegment segment);
std::optional<HomogeneousSegment> liang_barsky(const HomogeneousSegment& segment);

/// Liang-Barsky for any convex volume: keeps what is in front of every plane.
std::optional<HomogeneousSegment> cyrus_beck(const HomogeneousSegment& segment,
                                             std::span<const Plane> planes);

/// A concave polygon that falls into several parts comes back as one, joined along the boundary.
std::vector<Vec4d> sutherland_hodgman(std::vector<Vec4d> polygon,
                                      std::span<const Plane> planes = kViewVolumePlanes);

/// The parts of `subject` inside `window`, each anticlockwise, in the plane z = 0. Only x and y are read.
/// Both may be concave and wind either way, and they may touch or share edges; neither may cross itself.
std::vector<Outline> weiler_atherton(const Outline& subject, const Outline& window);

}  // namespace chalk
