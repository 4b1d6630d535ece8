// How a fragment's colour meets the stored one (OpenGL 1.5, sections 4.1.8 and 4.1.10).
#pragma once

#include "raster/fragment_state.h"
#include "raster/kernels/colors.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA).
HWY_INLINE Ints blend_over(const WideColors& source, Ints stored) {
    const Ints alpha = in_both_halves(hn::ShiftRight<16>(source.green_alpha));
    return narrow(divided_by_255(weighted_sum(source, alpha, widen(stored), splat(0x00FF00FF) - alpha)));
}

Ints blend(const BlendState& state, Ints source, Ints stored);
Ints apply_logic_op(GLenum operation, Ints source, Ints stored);

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
