// The units that a tile is shaded in.
//
// Primitives are set up several at a time, one in each lane; a primitive's lane is called its slot. Their
// pixels then go through each step as one list of groups. A loop over such a list has no branch that depends
// on a triangle's shape, which is what makes small triangles cheap.
#pragma once

#include <array>

#include "base/simd.h"
#include "raster/grid.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// One value for each slot.
template <typename T>
struct alignas(kLanes * sizeof(T)) Slots : std::array<T, kLanes> {};

/// Colouring takes this many groups through one step, then through the next. Done a group at a time, each
/// step would have to wait for the one before it.
inline constexpr size_t kSliceGroups = 16;

/// Coverage is found a block of 4 x 4 pixels at a time: sixteen neighbours in a tile's memory.
inline constexpr int kBlockSize = kStripWidth;
inline constexpr int kBlockPixels = kBlockSize * kBlockSize;

/// Looking a pixel's column and row up is quicker than working them out.
template <typename T>
struct PixelTables {
    constexpr PixelTables() {
        for (int i = 0; i < kStripPixels; ++i) {
            const int strip = i / kBlockPixels;
            columns[i] = static_cast<T>(strip * kStripWidth + i % kStripWidth);
            rows[i] = static_cast<T>(i >> 2);
        }
    }
    alignas(64) std::array<T, kStripPixels> columns{}, rows{};
};

template <typename T>
inline constexpr PixelTables<T> kPixelTables;

/// As many pixels of one primitive as there are lanes.
class Group {
public:
    Group() = default;
    /// `place` comes from place_of().
    Group(uint32_t place, unsigned lanes) : bits_(place | lanes << 16) {}

    static constexpr uint32_t place_of(int slot, int x, int y) {
        return slot * kTilePixels + offset_in_tile(x, y);
    }

    uint32_t place() const { return bits_ & 0xFFFF; }
    size_t slot() const { return place() / kTilePixels; }
    size_t offset() const { return bits_ % kTilePixels; }
    /// A bit for each that is covered.
    unsigned lanes() const { return bits_ >> 16; }

    // Within the tile: of the first lane, and of them all.
    int x() const { return *columns<int>(); }
    int y() const { return *rows<int>(); }
    template <typename T>
    const T* columns() const {
        return &kPixelTables<T>.columns[offset() / kStripPixels * kBlockPixels + offset() % kBlockPixels];
    }
    template <typename T>
    const T* rows() const {
        return &kPixelTables<T>.rows[offset() % kStripPixels];
    }

private:
    uint32_t bits_;
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
