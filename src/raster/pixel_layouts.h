// Between the framebuffer's 0xAABBGGRR and the byte orders of windows and of programs' own images.
#pragma once

#include <span>

#include "base/shared.h"
#include "raster/pixel_format.h"

namespace chalk {

CHALK_SHARED int bytes_per_pixel(PixelLayout layout);
void encode_pixels(std::span<const uint32_t> colors, PixelLayout layout, uint8_t* bytes);
uint32_t decode_pixel(const uint8_t* bytes, PixelLayout layout);

}  // namespace chalk
