// Reducing a picture to 256 colours.
#pragma once

#include <cstdint>
#include <vector>

#include "image/image.h"

namespace chalk {

struct IndexedPixels {
    static constexpr size_t kMaxColours = 256;

    std::vector<Rgb> palette;
    std::vector<uint8_t> indices;
};

/// Exact if the picture has few enough colours; otherwise it keeps halving the group that fits worst.
IndexedPixels reduce_colours(const Image& image);

}  // namespace chalk
