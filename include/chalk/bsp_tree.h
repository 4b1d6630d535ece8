// A binary space partition. It is built once, in any coordinates, and then orders its polygons for any eye.
#pragma once

#include "chalk/scene.h"

namespace chalk::visibility {

class BspTree {
public:
    using Filter = bool (*)(std::span<const Point3> outline);

    /// The polygons are convex and flat. Those without area are left out. Throws TooComplex.
    explicit BspTree(std::span<const Outline> polygons);

    /// The same for polygons that the caller numbers. Pieces that are not `worth_keeping` are dropped.
    BspTree(std::vector<Piece> polygons, Filter worth_keeping, int64_t most_splits);

    /// Visits the pieces so that none hides a later one; those in one plane come in the order given.
    /// `eye` has w = 1, or for a parallel projection is the direction towards the viewer, with w = 0.
    void back_to_front(const Vec4d& eye, const std::function<void(const Piece&)>& visit) const;

    /// "nodes", "depth" and "splits".
    Counts counts() const;

private:
    static constexpr int kNoNode = -1;

    struct Node {
        Plane plane;
        size_t first_piece = 0, end_piece = 0;  ///< those in the plane
        int front = kNoNode, back = kNoNode;
    };
    class Builder;

    std::vector<Node> nodes_;
    std::vector<Piece> pieces_;
    int depth_ = 0;
    int64_t splits_ = 0;
};

}  // namespace chalk::visibility
