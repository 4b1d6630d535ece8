// Finds which of many grid points a segment passes within half a unit of.
#pragma once

#include <span>
#include <vector>

#include "glu/planar/grid.h"

namespace chalk::glu {

/// A k-d tree of pixels. A point's pixel is the unit square of everything that rounds to it.
class PixelTree {
public:
    explicit PixelTree(std::span<const GridPoint> centres);

    /// Appends the index of each pixel that the segment passes through, in no particular order.
    void find(GridPoint a, GridPoint b, std::vector<int>& found) const;

private:
    struct Node {
        GridPoint centre;
        int index;
        GridPoint low, high;  ///< the corner pixels of a box round this node and those below it
    };

    // The middle node of a range is its root, and the two halves are its subtrees.
    static void build(std::span<Node> nodes);
    static void search(std::span<const Node> nodes, GridPoint a, GridPoint b, std::vector<int>& found);

    std::vector<Node> nodes_;
};

}  // namespace chalk::glu
