// The texture functions (OpenGL 1.5, section 3.8.13).
#pragma once

#include <array>

#include "raster/kernels/colors.h"
#include "raster/kernels/groups.h"
#include "raster/texture.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// Packed texels, by the unit's number and then by the group's.
using Texels = std::array<std::array<Ints, kSliceGroups>, kTextureUnits>;

/// Replaces `color`, the result so far, with the stage's.
void combine(const TextureStage& stage, const Texels& texels, size_t group, const Colors& primary,
             Colors& color);

/// The commonest function, GL_MODULATE, without the search for its arguments.
HWY_INLINE Colors modulate(const Colors& color, Ints texel) {
    const Colors t = unpack(texel);
    const Floats scale = splat(1.0F / 255);
    return {t.r * color.r * scale, t.g * color.g * scale, t.b * color.b * scale, t.a * color.a * scale};
}

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
