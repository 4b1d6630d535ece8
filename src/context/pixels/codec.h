// Every format and type of pixel that a program may give or ask for (OpenGL 1.5, tables 3.5 to 3.12).
#pragma once

#include <GL/gl.h>

#include <array>
#include <cstdint>
#include <span>

#include "chalk/vector.h"

namespace chalk {

/// What glPixelStore sets, for one direction.
struct PixelStore {
    bool swap_bytes = false, lsb_first = false;
    int row_length = 0, image_height = 0;
    int skip_pixels = 0, skip_rows = 0, skip_images = 0;
    int alignment = 4;
};

enum class PixelKind { color, index, stencil, depth };

/// A pixel on its way: red, green, blue and alpha, or else an index or a depth in x.
using Pixel = Vec4d;

/// Reads and writes the pixels of one row of a program's image, from the pixel numbered `first`.
class PixelCodec {
public:
    /// Throws if either is unknown, or if they do not go together.
    PixelCodec(GLenum format, GLenum type);

    PixelKind kind() const { return format_->kind; }
    size_t bits_per_pixel() const;

    void decode(const uint8_t* row, size_t first, const PixelStore& store, std::span<Pixel> pixels) const;
    void encode(std::span<const Pixel> pixels, const PixelStore& store, uint8_t* row, size_t first) const;

    /// Colours with a byte for each channel need no arithmetic to become 0xAABBGGRR, or to come from it.
    bool decodes_bytes() const { return type_ == GL_UNSIGNED_BYTE && kind() == PixelKind::color; }
    bool encodes_bytes() const { return decodes_bytes() && format_->channels[0] != kLuminance; }
    void decode_bytes(const uint8_t* row, size_t first, std::span<uint32_t> colors) const;
    void encode_bytes(std::span<const uint32_t> colors, uint8_t* row, size_t first) const;

    static constexpr int kLuminance = 4;

    struct Format {
        GLenum name;
        PixelKind kind;
        int count;
        std::array<int, 4> channels;  ///< where each component goes: 0 to 3, or kLuminance
    };

    struct Packing {
        GLenum name;
        int bytes;
        std::array<int, 4> widths;  ///< in bits, of each component in turn
        bool first_is_lowest;
    };

private:
    using Components = std::array<double, 4>;

    Components read(const uint8_t* bytes, bool swap) const;
    void write(const Components& components, bool swap, uint8_t* bytes) const;

    const Format* format_;
    const Packing* packing_ = nullptr;
    GLenum type_;
};

}  // namespace chalk
