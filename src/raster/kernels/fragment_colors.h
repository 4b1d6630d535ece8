// A fragment's colour: interpolation, texturing, colour sum and fog (OpenGL 1.5, sections 3.8 to 3.10).
#pragma once

#include <span>

#include "raster/kernels/interpolation.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

using SliceColors = std::array<Colors, kSliceGroups>;

/// For up to kSliceGroups groups. `given`, if there is one, is a tile of packed colours that replace the
/// vertices'.
void color_fragments(const FragmentState& state, const Interpolation& primitives,
                     std::span<const Group> groups, const uint32_t* given, SliceColors& colors);

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
