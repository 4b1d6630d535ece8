// The grids that drawing happens on: subpixels, pixels and tiles.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "chalk/vector.h"

namespace chalk {

/// Vertices snap to 1/256 of a pixel, so that coverage is decided in integers, exactly.
inline constexpr int kSubpixelBits = 8;
inline constexpr int kSubpixels = 1 << kSubpixelBits;
inline constexpr int kHalfPixel = kSubpixels / 2;

struct Subpixel {
    int x, y;

    /// From a vertex's window position, which is already whole.
    static Subpixel of(const Vec4f& window) {
        return {static_cast<int>(window.x), static_cast<int>(window.y)};
    }

    friend constexpr Subpixel operator+(Subpixel a, Subpixel b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Subpixel operator-(Subpixel a, Subpixel b) { return {a.x - b.x, a.y - b.y}; }
};

/// Twice the area of the triangle between two sides; positive if it turns anticlockwise.
constexpr int64_t cross(Subpixel a, Subpixel b) { return int64_t(a.x) * b.y - int64_t(a.y) * b.x; }

/// Vertices stay within this guard band, in pixels; clipping cuts what reaches further. The band is 2^15
/// wide, so an edge spans at most 2^23 subpixels. Then its function fits 48 bits anywhere, and changes by
/// less than 2^30 across a tile, where it is stepped in 32-bit lanes.
inline constexpr int kGuardBandLow = -8192;
inline constexpr int kGuardBandHigh = 24576;

/// Threads share out the picture in square tiles, each small enough for a first-level cache.
inline constexpr int kTileBits = 6;
inline constexpr int kTileSize = 1 << kTileBits;
inline constexpr int kTilePixels = kTileSize * kTileSize;

/// A tile is stored as upright strips, four pixels wide. Any run of SIMD lanes is then a compact patch
/// (4 x 1, 4 x 2 or 4 x 4), and a small triangle touches few of them.
inline constexpr int kStripWidth = 4;
inline constexpr int kStripPixels = kStripWidth * kTileSize;

constexpr int offset_in_tile(int x, int y) {
    return (x & (kTileSize - kStripWidth)) * kTileSize + (y & (kTileSize - 1)) * kStripWidth +
           (x & (kStripWidth - 1));
}

/// Holds `value` to 0..1. NaN becomes 0.
template <typename T>
constexpr T saturate(T value) {
    return value > 0 ? std::min<T>(value, 1) : 0;
}

constexpr Vec4f saturate(const Vec4f& v) {
    return {saturate(v.x), saturate(v.y), saturate(v.z), saturate(v.w)};
}

/// Rounds a fraction to one of the levels 0..`top`, as the kernels do.
inline uint32_t to_level(float fraction, uint32_t top) {
    return static_cast<uint32_t>(std::lrint(saturate(fraction) * static_cast<float>(top)));
}

/// Stored colours are 0xAABBGGRR.
inline uint32_t pack_color(const Vec4f& c) {
    return to_level(c.x, 255) | to_level(c.y, 255) << 8 | to_level(c.z, 255) << 16 | to_level(c.w, 255) << 24;
}

inline Vec4f unpack_color(uint32_t packed) {
    const auto channel = [packed](int shift) { return static_cast<float>(packed >> shift & 255) / 255; };
    return {channel(0), channel(8), channel(16), channel(24)};
}

}  // namespace chalk
