// Cohen-Sutherland: while the region codes decide nothing, move an outside end onto a plane that it is
// beyond.
#include <bit>

#include "chalk/clip.h"
#include "viewing/homogeneous.h"

namespace chalk {

std::optional<HomogeneousSegment> cohen_sutherland(HomogeneousSegment segment) {
    auto& [from, to] = segment;
    if (!has_finite_coordinates(from) || !has_finite_coordinates(to)) return std::nullopt;

    // Rounding can leave a moved end a hair outside its plane. Looking at that plane again would never end.
    RegionCode pending = ~0U;
    while (true) {
        const RegionCode from_code = region_code(from) & pending, to_code = region_code(to) & pending;
        const Verdict verdict = trivial_verdict(from_code, to_code);
        if (verdict == Verdict::accept) return segment;
        if (verdict == Verdict::reject) return std::nullopt;

        const int side = std::countr_zero(from_code | to_code);
        const RegionCode bit = 1U << side;
        if (from_code & bit) {
            from = boundary_crossing(kViewVolumePlanes[side], to, from);
        } else {
            to = boundary_crossing(kViewVolumePlanes[side], from, to);
        }
        pending &= ~bit;
    }
}

}  // namespace chalk
