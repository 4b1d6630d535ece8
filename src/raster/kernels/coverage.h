// Which pixels of a tile a shape covers, decided exactly by integer edge functions.
#pragma once

#include <array>
#include <span>

#include "base/simd.h"
#include "math/rect.h"
#include "raster/grid.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// Coverage is found a block of 4 x 4 pixels at a time: sixteen neighbours in a tile's memory.
inline constexpr int kBlockSize = kStripWidth;
inline constexpr int kBlockPixels = kBlockSize * kBlockSize;

HWY_INLINE Ints lane_columns() { return lane_numbers() & splat(kStripWidth - 1); }
HWY_INLINE Ints lane_rows() { return hn::ShiftRight<2>(lane_numbers()); }

/// As many pixels as there are lanes.
struct Group {
    uint16_t lanes;  ///< a bit for each that is covered
    uint16_t offset;

    int x() const { return offset / kStripPixels * kStripWidth + (kLanes < 4 ? offset % kStripWidth : 0); }
    int y() const { return offset / kStripWidth % kTileSize; }
};

/// The pixels (x, y) of a tile for which a x + b y + c is not negative.
struct Edge {
    int a, b, c;

    /// The left of the line from `from` to `to`, which are in subpixels from the tile's first sample.
    /// A sample on the line belongs to the shape on its right, or above it. `margin` moves the edge out
    /// so that it takes in every pixel that comes within that many subpixels.
    static HWY_INLINE Edge left_of(Subpixel from, Subpixel to, int margin = 0) {
        const int a = from.y - to.y;
        const int b = to.x - from.x;
        const int tie_break = (a > 0) | ((a == 0) & (b > 0)) ? 0 : 1;
        const int64_t c = int64_t(margin) * (std::abs(a) + std::abs(b)) - int64_t(a) * from.x -
                          int64_t(b) * from.y - tie_break;
        constexpr int64_t kOutOfReach = 1 << 30;
        return {a, b, static_cast<int>(std::clamp(c >> kSubpixelBits, -kOutOfReach, kOutOfReach))};
    }

    int at(int x, int y) const { return a * x + b * y + c; }
    int least_in(const Rect& r) const { return at(a < 0 ? r.x1 - 1 : r.x0, b < 0 ? r.y1 - 1 : r.y0); }
    int most_in(const Rect& r) const { return at(a < 0 ? r.x0 : r.x1 - 1, b < 0 ? r.y0 : r.y1 - 1); }
};

/// The covered groups of a tile. Areas are counted from the tile's corner, and must not be empty.
class Coverage {
public:
    std::span<const Group> groups() const { return {groups_.data(), count_}; }
    bool empty() const { return count_ == 0; }

    HWY_INLINE void fill(const Rect& area) { scan_blocks<0>({}, area); }

    /// Covers the pixels of `area` that are inside all of the edges.
    template <size_t kEdges>
    HWY_INLINE void scan(const std::array<Edge, kEdges>& edges, const Rect& area) {
        if (area.height() > kTall) return scan_tall(edges, area);
        scan_blocks(edges, area);
    }

    /// Keeps pixel x of row y if bit x of `row(y)` is set.
    template <typename Row>
    HWY_INLINE void mask_rows(Row row) {
        size_t kept = 0;
        for (Group group : groups()) {
            unsigned wanted = 0;
            for (int i = 0; i * kStripWidth < kLanes; ++i) {
                wanted |= (row(group.y() + i) >> group.x() & 15) << i * kStripWidth;
            }
            group.lanes &= wanted;
            groups_[kept] = group;
            kept += group.lanes != 0;
        }
        count_ = kept;
    }

private:
    /// From this height, it pays to rule out blocks before testing their pixels.
    static constexpr int kTall = 16;

    static int block_start(int position) { return position & -kBlockSize; }

    /// A bit for each pixel of a block, set within the area's columns or rows.
    static unsigned columns_within(const Rect& area, int x) {
        return 0x1111 * (15 << std::max(area.x0 - x, 0) & 15 >> std::max(x + kBlockSize - area.x1, 0));
    }
    static unsigned rows_from(int y0) { return 0xFFFFU << (y0 % kBlockSize * kBlockSize); }
    static unsigned rows_until(int y1) { return 0xFFFFU >> ((-y1 & (kBlockSize - 1)) * kBlockSize); }

    /// Rows y0 to y1 of the strip at x. Appends to `out`, without a branch for the groups that are empty.
    template <size_t kEdges>
    static HWY_INLINE Group* scan_strip(const std::array<Edge, kEdges>& edges,
                                        const std::array<Ints, kEdges>& across_lanes, unsigned columns, int x,
                                        int y0, int y1, Group* out) {
        unsigned allowed = columns & rows_from(y0);
        for (int y = block_start(y0); y < y1; y += kBlockSize, allowed = columns) {
            allowed &= y + kBlockSize >= y1 ? rows_until(y1) : ~0U;
#pragma GCC unroll 4
            for (int first = 0; first < kBlockPixels; first += kLanes) {
                Ints signs = splat(0);
#pragma GCC unroll 4
                for (size_t i = 0; i < kEdges; ++i) {
                    const int at_first = edges[i].at(x + first % kBlockSize, y + first / kBlockSize);
                    signs = signs | (splat(at_first) + across_lanes[i]);
                }
                const unsigned inside = kEdges == 0 ? ~0U : ~bits_of(signs < splat(0));
                const unsigned lanes = inside & allowed >> first & kAllLanes;
                *out = {uint16_t(lanes), uint16_t(x * kTileSize + y * kStripWidth + first)};
                out += lanes != 0;
            }
        }
        return out;
    }

    template <size_t kEdges>
    static HWY_INLINE std::array<Ints, kEdges> steps_across_lanes(const std::array<Edge, kEdges>& edges) {
        std::array<Ints, kEdges> steps;
#pragma GCC unroll 4
        for (size_t i = 0; i < kEdges; ++i) {
            steps[i] = splat(edges[i].a) * lane_columns() + splat(edges[i].b) * lane_rows();
        }
        return steps;
    }

    template <size_t kEdges>
    HWY_INLINE void scan_blocks(const std::array<Edge, kEdges>& edges, const Rect& area) {
        const std::array<Ints, kEdges> steps = steps_across_lanes(edges);
        Group* out = groups_.data();
        for (int x = block_start(area.x0); x < area.x1; x += kBlockSize) {
            out = scan_strip(edges, steps, columns_within(area, x), x, area.y0, area.y1, out);
        }
        count_ = out - groups_.data();
    }

    /// A bit for each block of the strip at x that no edge rules out.
    template <size_t kEdges>
    static HWY_INLINE unsigned blocks_in_reach(const std::array<Edge, kEdges>& edges, int x) {
        unsigned blocks = 0;
        for (int first = 0; first < kTileSize / kBlockSize; first += kLanes) {
            const Rect block = Rect::sized(x, first * kBlockSize, kBlockSize, kBlockSize);
            Ints signs = splat(0);
            for (const Edge& edge : edges) {
                signs = signs | (splat(edge.most_in(block)) + splat(edge.b * kBlockSize) * lane_numbers());
            }
            blocks |= (~bits_of(signs < splat(0)) & kAllLanes) << first;
        }
        return blocks;
    }

    template <size_t kEdges>
    HWY_NOINLINE void scan_tall(const std::array<Edge, kEdges>& edges, const Rect& area) {
        count_ = 0;
        bool covers_all = true;
        for (const Edge& edge : edges) {
            if (edge.most_in(area) < 0) return;
            covers_all &= edge.least_in(area) >= 0;
        }
        if (covers_all) return fill(area);

        const std::array<Ints, kEdges> steps = steps_across_lanes(edges);
        Group* out = groups_.data();
        for (int x = block_start(area.x0); x < area.x1; x += kBlockSize) {
            const unsigned blocks = blocks_in_reach(edges, x);
            const int y0 = std::max<int>(area.y0, std::countr_zero(blocks) * kBlockSize);
            const int y1 = std::min<int>(area.y1, std::bit_width(blocks) * kBlockSize);
            if (y0 < y1) out = scan_strip(edges, steps, columns_within(area, x), x, y0, y1, out);
        }
        count_ = out - groups_.data();
    }

    size_t count_ = 0;
    std::array<Group, kTilePixels / kLanes + 1> groups_;
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
