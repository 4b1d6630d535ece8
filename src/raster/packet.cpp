#include "raster/packet.h"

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

void Packet::add_to_several_tiles(const Primitive& primitive, const Rect& tiles) {
    const uint32_t number = primitives.size();
    primitives.push_back(primitive);
    for (int y = tiles.y0; y < tiles.y1; ++y) {
        for (int x = tiles.x0; x < tiles.x1; ++x) add_to_bin(y * tile_columns + x, number);
    }
    const size_t count = size_t(tiles.width()) * tiles.height();
    cost += count > 4 && primitive.shape != Shape::clear ? count * kCostOfLargePrimitiveInTile : count;
}

}  // namespace chalk
