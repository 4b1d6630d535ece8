#include "visibility/overlap_tests.h"

#include "chalk/split.h"

namespace chalk::visibility {
namespace {

bool tallied(bool passed, int64_t& count) {
    if (passed) ++count;
    return passed;
}

bool an_edge_separates(const Outline& a, const Outline& b) {
    for (size_t corner = 0; corner < a.size(); ++corner) {
        const Side side = side_of(b, wall_of(a, corner), kOnEdge);
        if (side == Side::back || side == Side::on) return true;
    }
    return false;
}

/// The part of P that is in line with Q.
Outline overlap_of(const Outline& p, const Outline& q) {
    if (an_edge_separates(p, q) || an_edge_separates(q, p)) return {};
    Outline overlap = p;
    for (size_t corner = 0; corner < q.size(); ++corner) overlap = front_part(overlap, wall_of(q, corner));
    return overlap;
}

/// Whether P, which is on that `side` of Q's plane, belongs under Q.
bool belongs_under(Side side, const Patch& p, const Patch& q) {
    return side == Side::back || (side == Side::on && p.face->rank < q.face->rank);
}

}  // namespace

bool OverlapTests::depth_extents_allow(const Patch& p, const Patch& q) {
    const double gap = p.box.min.z - q.box.max.z;
    return tallied(gap > 0 || (gap == 0 && p.face->rank < q.face->rank), by_z_);
}

bool OverlapTests::extents_or_planes_allow(const Patch& p, const Patch& q) {
    return depth_extents_allow(p, q) ||  //
           tallied(p.box.max.x <= q.box.min.x || q.box.max.x <= p.box.min.x, by_x_) ||
           tallied(p.box.max.y <= q.box.min.y || q.box.max.y <= p.box.min.y, by_y_) ||
           tallied(belongs_under(side_of(p.outline, q.face->plane, kSameDepth), p, q), p_behind_) ||
           tallied(side_of(q.outline, p.face->plane, kSameDepth) == Side::front, q_in_front_);
}

OverlapTests::Order OverlapTests::compare_projections(const Patch& p, const Patch& q) {
    const Outline overlap = overlap_of(p.outline, q.outline);
    const Side side = side_of(overlap, q.face->plane, kSameDepth);
    if (tallied(belongs_under(side, p, q) || !covers_a_pixel(overlap), by_projections_)) return Order::right;
    return side == Side::both ? Order::penetrating : Order::wrong;
}

Counts OverlapTests::counts() const {
    return {{{"decided by z extents", by_z_},
             {"decided by x extents", by_x_},
             {"decided by y extents", by_y_},
             {"decided by P behind Q's plane", p_behind_},
             {"decided by Q before P's plane", q_in_front_},
             {"decided by projections", by_projections_}}};
}

}  // namespace chalk::visibility
