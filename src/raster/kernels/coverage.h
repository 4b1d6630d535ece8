// Which pixels of a tile some primitives cover.
#pragma once

#include <span>

#include "raster/kernels/edges.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// A list of groups, in the order of their slots. Areas are counted from the tile's corner.
class Coverage {
public:
    std::span<const Group> groups() const { return {groups_.data(), count_}; }

    /// Starts again with the first `count` of the outlines.
    void scan(const Outlines& outlines, int count);

    // These start again with one shape, in slot 0.
    void scan(const std::array<Edge, 3>& edges, const Rect& area);
    void fill(const Rect& area) { scan(std::array<Edge, 3>{}, area); }

    void keep_inside(const Edge& edge);

    /// Leaves each group the lanes that `lanes_to_keep(group)` gives, and drops it if that is none.
    template <typename LanesToKeep>
    HWY_INLINE void narrow(LanesToKeep lanes_to_keep) {
        Group* kept = groups_.data();
        for (const Group group : groups())
            kept = append(kept, group.place(), group.lanes() & lanes_to_keep(group));
        count_ = kept - groups_.data();
    }

    /// Keeps pixel x of row y if bit x of `row(y)` is set.
    template <typename Row>
    HWY_INLINE void mask_rows(Row row) {
        narrow([&](Group group) HWY_ATTR {
            unsigned wanted = 0;
#pragma GCC unroll 4
            for (int i = 0; i * kStripWidth < kLanes; ++i)
                wanted |= (row(group.y() + i) >> group.x() & 15) << i * kStripWidth;
            return wanted;
        });
    }

    /// Moves on only if the group has a pixel, and does so without a branch.
    static HWY_INLINE Group* append(Group* end, uint32_t place, unsigned lanes) {
        *end = {place, lanes};
        return end + (lanes != 0);
    }

private:
    size_t count_ = 0;
    std::array<Group, kTilePixels + 1> groups_;  ///< enough for every slot to cover the whole tile
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
