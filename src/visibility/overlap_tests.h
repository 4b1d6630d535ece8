// The depth sort's question: may polygon P be painted before polygon Q? The tests come in order of cost.
#pragma once

#include "visibility/face.h"

namespace chalk::visibility {

/// A face, or a part that has been cut from one.
struct Patch {
    const Face* face;
    Outline outline;
    Box box;
};

class OverlapTests {
public:
    enum class Order { right, wrong, penetrating };

    /// Test 1: Q is wholly nearer than P.
    bool depth_extents_allow(const Patch& p, const Patch& q);

    /// Tests 1 to 5. True for Q means true for every part of Q.
    bool extents_or_planes_allow(const Patch& p, const Patch& q);

    /// Test 6: find where their projections overlap, and which is nearer there.
    Order compare_projections(const Patch& p, const Patch& q);

    /// How often each test allowed the order.
    Counts counts() const;

private:
    int64_t by_z_ = 0, by_x_ = 0, by_y_ = 0, p_behind_ = 0, q_in_front_ = 0, by_projections_ = 0;
};

}  // namespace chalk::visibility
