#include "raster/kernels/coverage.h"

#include <utility>

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {
namespace {

int block_start(int position) { return position & -kBlockSize; }

HWY_INLINE unsigned not_negative(Ints values) { return bits_of(splat(-1) < values); }

// Large shapes, a strip at a time.

/// A bit for each pixel of a block, set within an area's columns or rows.
unsigned columns_within(const Rect& area, int x) {
    return 0x1111 * (15 << std::max(area.x0 - x, 0) & 15 >> std::max(x + kBlockSize - area.x1, 0));
}
unsigned rows_from(int y0) { return 0xFFFFU << (y0 & (kBlockSize - 1)) * kBlockSize; }
unsigned rows_until(int y1) { return 0xFFFFU >> (-y1 & (kBlockSize - 1)) * kBlockSize; }

/// Rows y0 to y1 of the strip at x. `inside(y, first)` tests the lanes from that pixel of the block at y.
template <typename Inside>
HWY_INLINE Group* scan_strip(Group* out, int slot, unsigned columns, int x, int y0, int y1, Inside inside) {
    unsigned allowed = columns & rows_from(y0);
    uint32_t place = Group::place_of(slot, x, block_start(y0));
    for (int y = block_start(y0); y < y1; y += kBlockSize, place += kBlockPixels, allowed = columns) {
        allowed &= y + kBlockSize >= y1 ? rows_until(y1) : ~0U;
#pragma GCC unroll 4
        for (int first = 0; first < kBlockPixels; first += kLanes) {
            out = Coverage::append(out, place + first, inside(y, first) & allowed >> first);
        }
    }
    return out;
}

Group* scan_rectangle(Group* out, int slot, const Rect& area) {
    if (area.height() == kTileSize && area.x0 % kBlockSize == 0 && area.x1 % kBlockSize == 0) {
        // Whole strips lie together in memory.
        const uint32_t first = Group::place_of(slot, area.x0, 0);
        for (int i = 0; i < area.width() * kTileSize; i += kLanes) *out++ = {first + i, kAllLanes};
        return out;
    }
    for (int x = block_start(area.x0); x < area.x1; x += kBlockSize) {
        out = scan_strip(out, slot, columns_within(area, x), x, area.y0, area.y1,
                         [](int, int) { return kAllLanes; });
    }
    return out;
}

/// A bit for each block of the strip at x that no edge rules out.
template <size_t kEdges>
HWY_INLINE unsigned blocks_in_reach(const std::array<Edge, kEdges>& edges, int x) {
    unsigned blocks = 0;
    for (int first = 0; first < kTileSize / kBlockSize; first += kLanes) {
        const int y = first * kBlockSize;
        Ints signs = splat(0);
#pragma GCC unroll 4
        for (const Edge& edge : edges) {
            signs = signs | (splat(edge.most_in({x, y, x + kBlockSize, y + kBlockSize})) +
                             splat(edge.b * kBlockSize) * lane_numbers());
        }
        blocks |= not_negative(signs) << first;
    }
    return blocks;
}

template <size_t kEdges>
HWY_NOINLINE Group* scan_large(Group* out, int slot, const std::array<Edge, kEdges> edges, const Rect area) {
    bool covers_all = true;
    bool misses = false;
    std::array<Ints, kEdges> across_lanes;
#pragma GCC unroll 4
    for (size_t i = 0; i < kEdges; ++i) {
        misses |= edges[i].most_in(area) < 0;
        covers_all &= edges[i].least_in(area) >= 0;
        across_lanes[i] = splat(edges[i].a) * load(kPixelTables<int>.columns.data()) +
                          splat(edges[i].b) * load(kPixelTables<int>.rows.data());
    }
    if (misses) return out;
    if (covers_all) return scan_rectangle(out, slot, area);

    for (int x = block_start(area.x0); x < area.x1; x += kBlockSize) {
        const unsigned blocks = blocks_in_reach(edges, x);
        const int y0 = std::max<int>(area.y0, std::countr_zero(blocks) * kBlockSize);
        const int y1 = std::min<int>(area.y1, std::bit_width(blocks) * kBlockSize);
        if (y0 >= y1) continue;
        out = scan_strip(out, slot, columns_within(area, x), x, y0, y1, [&](int y, int first) HWY_ATTR {
            Ints signs = splat(0);
#pragma GCC unroll 4
            for (size_t i = 0; i < kEdges; ++i) {
                signs = signs | (splat(edges[i].at(x + first % kBlockSize, y + first / kBlockSize)) +
                                 across_lanes[i]);
            }
            return not_negative(signs);
        });
    }
    return out;
}

// Small shapes. First the blocks under all of them are listed, and then the list is tested.

constexpr int kMostBlocksAcross = 4;
constexpr int kMostBlocks = kMostBlocksAcross * kMostBlocksAcross;

/// For an area of so many columns and rows of blocks, less one, where each block is from the first.
constexpr auto kBlockPlaces = [] {
    std::array<std::array<std::array<int, kMostBlocks>, kMostBlocksAcross>, kMostBlocksAcross> places{};
    for (int columns = 1; columns <= kMostBlocksAcross; ++columns) {
        for (int rows = 1; rows <= kMostBlocksAcross; ++rows) {
            for (int i = 0; i < columns * rows; ++i) {
                places[columns - 1][rows - 1][i] =
                    offset_in_tile(i / rows * kBlockSize, i % rows * kBlockSize);
            }
        }
    }
    return places;
}();

HWY_INLINE Group* test_blocks(Group* out, const Outlines& outlines, std::span<const uint32_t> places) {
    for (const uint32_t place : places) {
#pragma GCC unroll 4
        for (int first = 0; first < kBlockPixels; first += kLanes) {
            const Group group(place + first, 0);
            const size_t slot = group.slot();
            const Ints x = load(group.columns<int>());
            const Ints y = load(group.rows<int>());
            Ints signs = (x - splat(outlines.x0[slot])) | (y - splat(outlines.y0[slot]));
            signs = signs | Not((x - splat(outlines.x1[slot])) & (y - splat(outlines.y1[slot])));
#pragma GCC unroll 3
            for (const auto& [a, b, c] : outlines.edges) {
                signs = signs | (splat(a[slot]) * x + splat(b[slot]) * y + splat(c[slot]));
            }
            out = Coverage::append(out, group.place(), not_negative(signs));
        }
    }
    return out;
}

}  // namespace

void Coverage::scan(const Outlines& outlines, int count) {
    std::array<uint32_t, kLanes * kMostBlocks> places;
    size_t listed = 0;
    Group* out = groups_.data();
    for (int slot = 0; slot < count; ++slot) {
        const Rect area = outlines.area(slot);
        if (area.empty()) continue;
        const unsigned more_columns = (area.x1 - 1 - block_start(area.x0)) >> 2;
        const unsigned more_rows = (area.y1 - 1 - block_start(area.y0)) >> 2;
        if ((more_columns | more_rows) >= kMostBlocksAcross) {
            out = test_blocks(out, outlines, {places.data(), std::exchange(listed, 0)});
            out = scan_large<3>(
                out, slot, {outlines.edge(0, slot), outlines.edge(1, slot), outlines.edge(2, slot)}, area);
            continue;
        }
        const Ints corner = splat(Group::place_of(slot, block_start(area.x0), block_start(area.y0)));
#pragma GCC unroll 4
        for (int i = 0; i < kMostBlocks; i += kLanes) {
            store(corner + load(&kBlockPlaces[more_columns][more_rows][i]), &places[listed + i]);
        }
        listed += (more_columns + 1) * (more_rows + 1);
    }
    count_ = test_blocks(out, outlines, {places.data(), listed}) - groups_.data();
}

void Coverage::fill(const Rect& area) { count_ = scan_rectangle(groups_.data(), 0, area) - groups_.data(); }

void Coverage::scan(const std::array<Edge, 4>& edges, const Rect& area) {
    count_ = scan_large(groups_.data(), 0, edges, area) - groups_.data();
}

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
