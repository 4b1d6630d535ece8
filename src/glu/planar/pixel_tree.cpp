#include "glu/planar/pixel_tree.h"

#include <algorithm>

namespace chalk::glu {
namespace {

/// Whether a segment enters the block of pixels from `low` to `high`.
bool enters(GridPoint a, GridPoint b, GridPoint low, GridPoint high) {
    if (std::max(a.x, b.x) < low.x || std::min(a.x, b.x) > high.x) return false;
    if (std::max(a.y, b.y) < low.y || std::min(a.y, b.y) > high.y) return false;

    // Corners are at halves, so work in doubled units. Halves round up, which is as if every corner were a
    // hair further left: that decides the side of a corner that is exactly on the line.
    const GridPoint d = b - a;
    const auto is_left = [&](int64_t x, int64_t y) {
        const Wide area = cross(d, {x - 2 * a.x, y - 2 * a.y});
        return area != 0 ? area > 0 : d.y > 0;
    };
    const int64_t left = 2 * low.x - 1, right = 2 * high.x + 1, bottom = 2 * low.y - 1, top = 2 * high.y + 1;
    const bool rising = (d.x > 0) == (d.y > 0);
    return is_left(left, rising ? top : bottom) != is_left(right, rising ? bottom : top);
}

}  // namespace

PixelTree::PixelTree(std::span<const GridPoint> centres) {
    nodes_.reserve(centres.size());
    for (const GridPoint& centre : centres) nodes_.push_back({centre, int(nodes_.size()), centre, centre});
    build(nodes_);
}

void PixelTree::build(std::span<Node> nodes) {
    if (nodes.size() < 2) return;
    GridPoint low = nodes[0].centre, high = low;
    for (const Node& node : nodes) {
        low = {std::min(low.x, node.centre.x), std::min(low.y, node.centre.y)};
        high = {std::max(high.x, node.centre.x), std::max(high.y, node.centre.y)};
    }
    const auto axis = high.x - low.x > high.y - low.y ? &GridPoint::x : &GridPoint::y;
    const size_t middle = nodes.size() / 2;
    std::nth_element(nodes.begin(), nodes.begin() + middle, nodes.end(),
                     [axis](const Node& a, const Node& b) { return a.centre.*axis < b.centre.*axis; });
    nodes[middle].low = low;
    nodes[middle].high = high;
    build(nodes.first(middle));
    build(nodes.subspan(middle + 1));
}

void PixelTree::find(GridPoint a, GridPoint b, std::vector<int>& found) const { search(nodes_, a, b, found); }

void PixelTree::search(std::span<const Node> nodes, GridPoint a, GridPoint b, std::vector<int>& found) {
    if (nodes.empty()) return;
    const size_t middle = nodes.size() / 2;
    const Node& root = nodes[middle];
    if (!enters(a, b, root.low, root.high)) return;
    if (enters(a, b, root.centre, root.centre)) found.push_back(root.index);
    search(nodes.first(middle), a, b, found);
    search(nodes.subspan(middle + 1), a, b, found);
}

}  // namespace chalk::glu
