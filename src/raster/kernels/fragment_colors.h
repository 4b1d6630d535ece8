// A fragment's colour: interpolation, texturing, colour sum and fog (OpenGL 1.5, sections 3.8 to 3.10).
#pragma once

#include "raster/kernels/combiners.h"
#include "raster/kernels/interpolation.h"
#include "raster/kernels/sampler.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// Colours the fragments of one primitive.
class FragmentColors {
public:
    HWY_INLINE FragmentColors(const FragmentState& state, const VaryingArrays& varyings,
                              const Interpolation& primitive)
        : state_(state),
          varyings_(varyings),
          primitive_(primitive),
          color_(primitive.color_spread(varyings, varying::color, state.flat_shading)),
          has_perspective_(primitive.has_perspective()) {}

    /// `given`, if there is one, points at packed colours that replace the vertices'.
    HWY_INLINE Colors at(const Positions& positions, Mask live, const uint32_t* given) const {
        Weights weights = primitive_.screen_weights(positions);
        Floats w = splat(1 / primitive_.inverse_w[0]);
        if (has_perspective_) {
            w = primitive_.w_at(weights);
            weights = primitive_.corrected(weights, w);
        }
        Colors color = given ? unpack(load(given)) : color_.colors_at(weights);
        if (!state_.textures.empty()) color = textured(color, weights, w, live);
        if (state_.adds_secondary_color) add_secondary_color(color, weights);
        if (state_.fog.enabled) add_fog(color, weights);
        return color;
    }

private:
    template <int kComponent>
    static HWY_INLINE Coordinate coordinate(const Spread& spread, const Weights& weights,
                                            const Weights& per_x, const Weights& per_y) {
        return {spread.at<kComponent>(weights), spread.change<kComponent>(per_x),
                spread.change<kComponent>(per_y)};
    }

    HWY_INLINE Colors textured(const Colors& primary, const Weights& weights, Floats w, Mask live) const {
        const Weights per_x = primitive_.derivative(weights, w, primitive_.second.x, primitive_.third.x);
        const Weights per_y = primitive_.derivative(weights, w, primitive_.second.y, primitive_.third.y);
        Texels texels;
        for (const TextureStage& stage : state_.textures) {
            const Spread spread = primitive_.spread(varyings_[varying::tex_coord + stage.unit]);
            TextureCoordinates at;
            at.is_projective = spread.first.w != 1 || spread.to_second.w != 0 || spread.to_third.w != 0;
            at.s = coordinate<0>(spread, weights, per_x, per_y);
            at.t = coordinate<1>(spread, weights, per_x, per_y);
            if (at.is_projective || stage.reads_r) at.r = coordinate<2>(spread, weights, per_x, per_y);
            if (at.is_projective) at.q = coordinate<3>(spread, weights, per_x, per_y);
            texels[stage.unit] = sample(stage, at, live);
        }
        Colors color = primary;
        for (const TextureStage& stage : state_.textures) {
            if (stage.only_modulates) {
                color = modulate(color, texels[stage.unit]);
            } else {
                combine(stage, texels, primary, color);
            }
        }
        return color;
    }

    HWY_INLINE void add_secondary_color(Colors& color, const Weights& weights) const {
        const Spread secondary =
            primitive_.color_spread(varyings_, varying::secondary_color, state_.flat_shading);
        color.r = Min(color.r + secondary.at<0>(weights), splat(255.0F));
        color.g = Min(color.g + secondary.at<1>(weights), splat(255.0F));
        color.b = Min(color.b + secondary.at<2>(weights), splat(255.0F));
    }

    /// Equations 3.30 to 3.32: how much of the fragment's own colour gets through.
    HWY_INLINE Floats clearness(Floats distance) const {
        const FogState& fog = state_.fog;
        if (fog.mode == GL_LINEAR) {
            return (splat(fog.end) - distance) * splat(fog.end == fog.start ? 1 : 1 / (fog.end - fog.start));
        }
        const Floats thickness = distance * splat(fog.density);
        return power_of_two((fog.mode == GL_EXP ? thickness : thickness * thickness) * splat(-1.44269504F));
    }

    HWY_INLINE void add_fog(Colors& color, const Weights& weights) const {
        const Floats distance = primitive_.spread(varyings_[varying::fog]).at<0>(weights);
        const Floats haze = splat(1.0F) - clamp(clearness(distance), 0, 1);
        if (state_.format.color_index) {
            color.r = color.r + haze * splat(state_.fog.index);
            return;
        }
        const Colors fog = splat(state_.fog.color * 255);
        color.r = color.r + (fog.r - color.r) * haze;
        color.g = color.g + (fog.g - color.g) * haze;
        color.b = color.b + (fog.b - color.b) * haze;
    }

    const FragmentState& state_;
    const VaryingArrays& varyings_;
    const Interpolation& primitive_;
    Spread color_;
    bool has_perspective_;
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
