#include "chalk/clip.h"
#include "viewing/homogeneous.h"

namespace chalk {

RegionCode region_code(const Vec4d& point) {
    RegionCode code = 0;
    for (size_t side = 0; side < kViewVolumePlanes.size(); ++side) {
        if (boundary_distance(kViewVolumePlanes[side], point) < 0) code |= 1U << side;
    }
    return code;
}

Verdict trivial_verdict(const Box& bounds, const Mat4d& world_to_clip) {
    if (bounds.empty()) return Verdict::reject;
    RegionCode in_any = 0, in_all = ~0U;
    for (int corner = 0; corner < 8; ++corner) {
        const RegionCode code = region_code(world_to_clip * bounds.corner(corner).homogeneous());
        in_any |= code;
        in_all &= code;
    }
    return trivial_verdict(in_any, in_all);
}

}  // namespace chalk
