#pragma once

#include "base/instruction_set.h"
#include "pipeline/primitive_stage.h"

namespace chalk {

/// Filled triangles that wait to be culled and binned together, one in each SIMD lane.
struct TriangleQueue {
    static constexpr int kCapacity = 128;

    std::array<std::array<Corner, kCapacity>, 3> corners{};

    /// What becomes of the triangles that turn one way or the other.
    struct Winding {
        bool is_drawn;
        uint8_t flags;
    };
    Winding anticlockwise{}, clockwise{};
};

/// Bins the first `count` triangles in order. The few that need cutting go to `stage`.
CHALK_DECLARE_KERNEL(void bin_triangles(const TriangleQueue& queue, int count, Binner& binner,
                                        PrimitiveStage& stage))

}  // namespace chalk
