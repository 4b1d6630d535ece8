#include "raster/pixel_layouts.h"

#include <array>
#include <bit>
#include <cstring>

#include "raster/grid.h"

namespace chalk {
namespace {

static_assert(std::endian::native == std::endian::little, "colours are stored with red in the lowest byte");

uint32_t swap_red_and_blue(uint32_t c) { return (c & 0xFF00FF00) | (c >> 16 & 255) | (c & 255) << 16; }

uint32_t to_565(uint32_t color) {
    const Vec4f c = unpack_color(color);
    return to_level(c.x, 31) << 11 | to_level(c.y, 63) << 5 | to_level(c.z, 31);
}

uint32_t from_565(uint32_t word) {
    return pack_color({float(word >> 11) / 31, float(word >> 5 & 63) / 63, float(word & 31) / 31, 1});
}

template <int kBytes, typename Convert>
void encode_each(std::span<const uint32_t> colors, uint8_t* bytes, Convert convert) {
    // Four at a time, which compilers turn into vector instructions.
    for (; kBytes == 4 && colors.size() >= 4; colors = colors.subspan(4), bytes += 16) {
        const std::array words = {convert(colors[0]), convert(colors[1]), convert(colors[2]),
                                  convert(colors[3])};
        std::memcpy(bytes, words.data(), sizeof words);
    }
    for (const uint32_t color : colors) {
        const uint32_t word = convert(color);
        std::memcpy(bytes, &word, kBytes);
        bytes += kBytes;
    }
}

}  // namespace

int bytes_per_pixel(PixelLayout layout) {
    switch (layout) {
        case PixelLayout::rgb:
        case PixelLayout::bgr: return 3;
        case PixelLayout::rgb565: return 2;
        case PixelLayout::index: return 1;
        default: return 4;
    }
}

void encode_pixels(std::span<const uint32_t> colors, PixelLayout layout, uint8_t* bytes) {
    const auto same = [](uint32_t c) { return c; };
    const auto swapped = [](uint32_t c) { return swap_red_and_blue(c); };
    switch (layout) {
        case PixelLayout::rgba: return encode_each<4>(colors, bytes, same);
        case PixelLayout::bgra: return encode_each<4>(colors, bytes, swapped);
        case PixelLayout::argb:
            return encode_each<4>(colors, bytes, [](uint32_t c) { return std::rotl(c, 8); });
        case PixelLayout::rgb: return encode_each<3>(colors, bytes, same);
        case PixelLayout::bgr: return encode_each<3>(colors, bytes, swapped);
        case PixelLayout::rgb565: return encode_each<2>(colors, bytes, to_565);
        case PixelLayout::index: return encode_each<1>(colors, bytes, same);
    }
}

uint32_t decode_pixel(const uint8_t* bytes, PixelLayout layout) {
    uint32_t word = 0;
    std::memcpy(&word, bytes, bytes_per_pixel(layout));
    switch (layout) {
        case PixelLayout::bgra: return swap_red_and_blue(word);
        case PixelLayout::argb: return std::rotr(word, 8);
        case PixelLayout::rgb: return word | 0xFF000000;
        case PixelLayout::bgr: return swap_red_and_blue(word) | 0xFF000000;
        case PixelLayout::rgb565: return from_565(word);
        default: return word;
    }
}

}  // namespace chalk
