// The way from coverage to pixels under any state (OpenGL 1.5, figures 3.1 and 4.1).
#pragma once

#include "raster/kernels/antialiasing.h"
#include "raster/kernels/target.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// What a few primitives have beyond their vertices. The arrays are laid out as a tile is.
struct Extras {
    const SoftOutline* outline = nullptr;
    const uint32_t* colors = nullptr;
    const uint32_t* depths = nullptr;
};

class GeneralShader {
public:
    static constexpr bool kIsPlain = false;

    GeneralShader(const FragmentState& state, const VaryingArrays& varyings, const Target& target);

    void shade(const Interpolation& primitive, const Coverage& coverage, const Extras& extras = {}) const;

private:
    Mask keep_covered_samples(Colors& color, Mask live) const;
    Ints to_stored_form(Colors color, const Floats* coverage) const;
    Mask test_stencil_and_depth(int offset, Ints depths, Mask live, Mask& passed_stencil) const;
    void write(int offset, Ints colors, Mask live) const;

    const FragmentState& state_;
    const VaryingArrays& varyings_;
    const Target& target_;
    bool changes_coverage_;
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
