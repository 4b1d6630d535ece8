#pragma once

#include <random>

#include "image/image.h"

namespace chalk::test {

/// Random pixels, with `levels` different values in each channel.
inline Image noise(int width, int height, unsigned seed, int levels = 256) {
    std::mt19937 random(seed);
    const auto level = [&] { return uint8_t(random() % levels * (255 / (levels - 1))); };
    Image image(width, height);
    for (Rgb& pixel : image.pixels()) pixel = {level(), level(), level()};
    return image;
}

}  // namespace chalk::test
