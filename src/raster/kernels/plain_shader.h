// The short way from coverage to pixels, for the states that FragmentState::is_plain() accepts.
// It gives the same bits as the general shader.
#pragma once

#include "raster/kernels/coverage.h"
#include "raster/kernels/interpolation.h"
#include "raster/kernels/target.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

void shade_plainly(const FragmentState& state, const Target& target, const Interpolation& primitives,
                   int count, Coverage& coverage);

/// Programs that plot their own lines and fills draw little else, so points of one pixel skip the lanes.
/// Their vertices are numbered from `first`, and are all inside the tile and the scissor box.
void plot_plainly(const FragmentState& state, const Target& target, const VaryingArrays& varyings,
                  uint32_t first, uint32_t count);

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
