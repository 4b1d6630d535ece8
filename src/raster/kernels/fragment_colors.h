// A fragment's colour: interpolation, texturing, colour sum and fog (OpenGL 1.5, sections 3.8 to 3.10).
#pragma once

#include "raster/kernels/combiners.h"
#include "raster/kernels/interpolation.h"
#include "raster/kernels/sampler.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// Colours the fragments of one group.
class FragmentColors {
public:
    HWY_INLINE FragmentColors(const FragmentState& state, const Interpolation& primitives, Group group)
        : state_(state),
          primitives_(primitives),
          slot_(group.slot()),
          weights_(primitives.screen_weights(group)),
          farness_(splat(1.0F)) {
        if (!primitives.has_perspective) return;
        farness_ = primitives.farness(slot_, weights_);
        weights_ = primitives.corrected(slot_, weights_, farness_);
    }

    /// `given`, if there is one, points at packed colours that replace the vertices'.
    HWY_INLINE Colors colors(Mask live, const uint32_t* given) const {
        const Spread& primary = spread(varying::color);
        Colors color = given                          ? unpack(load(given))
                       : primitives_.has_smooth_color ? primary.colors_at(weights_)
                                                      : splat(std::bit_cast<Vec4f>(primary.first));
        if (!state_.textures.empty()) color = textured(color, live);
        if (state_.adds_secondary_color) add_secondary_color(color);
        if (state_.fog.enabled) add_fog(color);
        return color;
    }

private:
    const Spread& spread(int which) const { return primitives_.spreads[which][slot_]; }

    HWY_INLINE Weights derivative(const Slots<float>& of_second, const Slots<float>& of_third) const {
        return primitives_.derivative(slot_, weights_, farness_,
                                      {splat(of_second[slot_]), splat(of_third[slot_])});
    }

    template <int kComponent>
    HWY_INLINE Coordinate coordinate(const Spread& values, const Weights& per_x, const Weights& per_y) const {
        return {values.at<kComponent>(weights_), values.change<kComponent>(per_x),
                values.change<kComponent>(per_y)};
    }

    HWY_INLINE Colors textured(const Colors& primary, Mask live) const {
        const Weights per_x = derivative(primitives_.second.x, primitives_.third.x);
        const Weights per_y = derivative(primitives_.second.y, primitives_.third.y);
        Texels texels;
        for (const TextureStage& stage : state_.textures) {
            const Spread& values = spread(varying::tex_coord + stage.unit);
            TextureCoordinates at;
            at.is_projective = values.first[3] != 1 || values.to_second[3] != 0 || values.to_third[3] != 0;
            at.s = coordinate<0>(values, per_x, per_y);
            at.t = coordinate<1>(values, per_x, per_y);
            if (at.is_projective || stage.reads_r) at.r = coordinate<2>(values, per_x, per_y);
            if (at.is_projective) at.q = coordinate<3>(values, per_x, per_y);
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

    HWY_INLINE void add_secondary_color(Colors& color) const {
        const Spread& secondary = spread(varying::secondary_color);
        color.r = Min(color.r + secondary.at<0>(weights_), splat(255.0F));
        color.g = Min(color.g + secondary.at<1>(weights_), splat(255.0F));
        color.b = Min(color.b + secondary.at<2>(weights_), splat(255.0F));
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

    HWY_INLINE void add_fog(Colors& color) const {
        const Floats distance = spread(varying::fog).at<0>(weights_);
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
    const Interpolation& primitives_;
    size_t slot_;
    Weights weights_;
    Floats farness_;
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
