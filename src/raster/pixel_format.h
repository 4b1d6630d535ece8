// What a framebuffer holds, and how its picture is laid out when it leaves the renderer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace chalk {

/// The largest width or height of a framebuffer or a viewport.
inline constexpr int kMaxFramebufferSize = 16384;

struct PixelFormat {
    bool color_index = false;  ///< 8-bit indices instead of 8 bits each of red, green and blue
    bool double_buffered = false;
    bool stereo = false;
    bool alpha = false;         ///< 8 bits
    int depth_bits = 0;         ///< 0, 16 or 24
    bool stencil = false;       ///< 8 bits
    bool accumulation = false;  ///< 16 bits a channel
    int samples = 1;            ///< 1 or 4

    constexpr uint32_t max_depth() const { return (1U << depth_bits) - 1; }

    /// Bits that are set in every stored colour: without an alpha channel, alpha reads as 1.
    constexpr uint32_t fixed_color_bits() const { return alpha || color_index ? 0 : 0xFF000000; }

    friend bool operator==(const PixelFormat&, const PixelFormat&) = default;
};

/// The bytes of a pixel, in memory order. `rgb565` is one 16-bit word.
enum class PixelLayout { rgba, bgra, argb, rgb, bgr, rgb565, index };

/// Somebody else's picture memory. As everywhere in OpenGL, row 0 is the bottom one:
/// for an image stored top row first, point at its last row and give a negative stride.
struct ImageView {
    uint8_t* bottom_row = nullptr;
    ptrdiff_t stride = 0;  ///< bytes from a row to the one above it
    PixelLayout layout = PixelLayout::rgba;
    const uint32_t* palette = nullptr;  ///< 256 entries of 0xAABBGGRR, to show colour indices as colours
};

}  // namespace chalk
