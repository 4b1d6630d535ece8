#pragma once

#include <array>

#include "raster/fragment_state.h"
#include "raster/varyings.h"

namespace chalk {

/// One sample of each pixel of one tile, in the buffers that a state reads or writes.
struct Target {
    Target(const FragmentState& state, Framebuffer& framebuffer, int tile, int sample_number)
        : area(framebuffer.area_of(tile)), sample(sample_number) {
        const auto open = [&](PixelPlane& plane) { return plane.open(tile) + sample * kTilePixels; };
        for_each_bit(state.color_buffers,
                     [&](int buffer) { colors[color_count++] = open(framebuffer.color(buffer)); });
        if (state.depth.enabled) depths = open(framebuffer.depth());
        if (state.stencil.enabled) stencils = open(framebuffer.stencil());
    }

    Rect area;
    int sample;
    std::array<uint32_t*, kColorBufferCount> colors{};
    int color_count = 0;
    uint32_t* depths = nullptr;
    uint32_t* stencils = nullptr;
};

}  // namespace chalk
