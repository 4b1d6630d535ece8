#pragma once

#include "base/simd.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// Of the triangle between the sides u and v; positive if it turns anticlockwise. The sign is exact.
///
/// The products need 48 bits. Floats find the top ones, and integers that wrap round find the low 32.
HWY_INLINE Floats twice_the_area(Ints ux, Ints uy, Ints vx, Ints vy) {
    const Floats estimate = to_floats(ux) * to_floats(vy) - to_floats(uy) * to_floats(vx);
    const Floats low = to_floats(ux * vy - uy * vx);
    return to_floats(nearest((estimate - low) * splat(0x1p-32F))) * splat(0x1p32F) + low;
}

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
