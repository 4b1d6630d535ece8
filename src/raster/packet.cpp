#include "raster/packet.h"

#include <limits>

namespace chalk {
namespace {

constexpr size_t kPacketCost = 4096;
constexpr size_t kPacketVertices = 4096;
constexpr size_t kPacketStates = 512;
constexpr size_t kPacketPatchWords = 1 << 16;
constexpr size_t kKeptBinEntries = 1024;

/// A primitive that spans more than four tiles probably fills much of each.
constexpr size_t kCostOfLargePrimitiveInTile = 16;

}  // namespace

bool Packet::is_full() const {
    return cost >= kPacketCost || vertices.size() >= kPacketVertices || states.size() >= kPacketStates ||
           patch_words.size() >= kPacketPatchWords;
}

void Packet::reset(const Framebuffer& framebuffer) {
    for (const int tile : used_tiles) {
        prefetch_to_write(bins[tile].data(), 0, std::min(bins[tile].size(), kKeptBinEntries));
        bins[tile].clear();
        if (bins[tile].capacity() > kKeptBinEntries) bins[tile].shrink_to_fit();
    }
    used_tiles.clear();
    vertices.clear();
    primitives.clear();
    states.clear();
    patches.clear();
    patch_words.clear();
    clears.clear();
    cost = 0;
    bins.resize(framebuffer.tile_count());
    tile_columns = framebuffer.tile_columns();
}

void Packet::add_along_outline(Primitive primitive, const std::array<uint32_t, 3>& corners, int margin,
                               const Rect& tiles) {
    constexpr float kTile = kTileSize * kSubpixels;
    const auto reach = static_cast<float>(margin + kSubpixels);
    const uint32_t number = add(primitive);
    for (int row = tiles.y0; row < tiles.y1; ++row) {
        const float bottom = static_cast<float>(row) * kTile - reach;
        const float top = bottom + kTile + 2 * reach;
        float left = std::numeric_limits<float>::max();
        float right = -left;
        for (int i = 0; i < 3; ++i) {
            const Vec4f& from = vertices[varying::window][corners[i]];
            const Vec4f& to = vertices[varying::window][corners[(i + 1) % 3]];
            if (std::max(from.y, to.y) < bottom || std::min(from.y, to.y) > top) continue;
            const float slope = from.y == to.y ? 0 : (to.x - from.x) / (to.y - from.y);
            for (const Vec4f* end : {&from, &to}) {
                const float x = end->x + (std::clamp(end->y, bottom, top) - end->y) * slope;
                left = std::min(left, x);
                right = std::max(right, x);
            }
        }
        if (left > right) continue;
        const int end = std::min(static_cast<int>((right + reach) / kTile) + 1, tiles.x1);
        for (int column = std::max(static_cast<int>((left - reach) / kTile), tiles.x0); column < end;
             ++column) {
            add_to_bin(row * tile_columns + column, number);
            cost += primitive.shape == Shape::line ? 2 : kCostOfLargePrimitiveInTile;
        }
    }
}

void Packet::add_to_several_tiles(Primitive primitive, const Rect& tiles) {
    const uint32_t number = add(primitive);
    for (int y = tiles.y0; y < tiles.y1; ++y) {
        for (int x = tiles.x0; x < tiles.x1; ++x) add_to_bin(y * tile_columns + x, number);
    }
    const size_t count = size_t(tiles.width()) * tiles.height();
    cost += count > 4 && primitive.shape != Shape::clear ? count * kCostOfLargePrimitiveInTile : count;
}

}  // namespace chalk
