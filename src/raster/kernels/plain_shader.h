// The short way from coverage to pixels, for the states that FragmentState::is_plain() accepts.
// It gives the same bits as the general shader.
#pragma once

#include "raster/kernels/blending.h"
#include "raster/kernels/interpolation.h"
#include "raster/kernels/target.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

template <bool kDepthTest, bool kBlend>
class PlainShader {
public:
    static constexpr bool kIsPlain = true;

    PlainShader(const FragmentState& state, const VaryingArrays& varyings, const Target& target)
        : varyings_(varyings),
          colors_(target.colors[0]),
          depths_(target.depths),
          fixed_bits_(state.format.fixed_color_bits()),
          max_depth_(static_cast<float>(state.format.max_depth())),
          tie_(state.depth.function == GL_LEQUAL ? 1 : 0),
          writes_depth_(state.depth.writes),
          flat_(state.flat_shading) {}

    HWY_INLINE void shade(const Interpolation& primitive, const Coverage& coverage) const {
        const Spread color = primitive.color_spread(varyings_, varying::color, flat_);
        if (color.is_constant()) {
            const Ints packed = splat(pack_bytes(color.first));
            draw(primitive, coverage, [&](const Positions&) HWY_ATTR { return packed; });
        } else if (!primitive.has_perspective()) {
            draw(primitive, coverage, [&](const Positions& p) HWY_ATTR {
                return pack(color.colors_at(primitive.screen_weights(p)));
            });
        } else {
            draw(primitive, coverage, [&](const Positions& p) HWY_ATTR {
                const Weights screen = primitive.screen_weights(p);
                return pack(color.colors_at(primitive.corrected(screen, primitive.w_at(screen))));
            });
        }
    }

    /// Programs that plot their own lines and fills draw little else, so one pixel skips the lanes.
    HWY_INLINE void shade_pixel(uint32_t vertex, int offset) const {
        if constexpr (kDepthTest) {
            const float unrounded = varyings_[varying::window][vertex].z * max_depth_;
            const int depth = GetLane(nearest(clamp(splat(unrounded), 0, max_depth_)));
            if (depth >= static_cast<int>(depths_[offset]) + tie_) return;
            if (writes_depth_) depths_[offset] = depth;
        }
        uint32_t color = pack_bytes(varyings_[varying::color][vertex]);
        if constexpr (kBlend) color = GetLane(blend_over(splat(color), splat(colors_[offset])));
        colors_[offset] = color | fixed_bits_;
    }

private:
    template <typename ColorAt>
    HWY_INLINE void draw(const Interpolation& primitive, const Coverage& coverage, ColorAt color_at) const {
        // Copies, because the compiler must assume that storing a pixel changes any member.
        const PlainShader self = *this;
        for (const Group group : coverage.groups()) {
            const Positions positions = primitive.positions(group);
            Mask live = mask_from_bits(group.lanes);
            if constexpr (kDepthTest) {
                const Ints depths = primitive.depths(positions, self.max_depth_);
                const Ints stored = load(self.depths_ + group.offset);
                live = And(live, depths < stored + splat(self.tie_));
                if (self.writes_depth_) store(select(live, depths, stored), self.depths_ + group.offset);
            }
            const Ints stored = load(self.colors_ + group.offset);
            Ints colors = color_at(positions);
            if constexpr (kBlend) colors = blend_over(colors, stored);
            store(select(live, colors | splat(self.fixed_bits_), stored), self.colors_ + group.offset);
        }
    }

    const VaryingArrays& varyings_;
    uint32_t* colors_;
    uint32_t* depths_;
    uint32_t fixed_bits_;
    float max_depth_;
    int tie_;  ///< 1 if an equal depth passes
    bool writes_depth_;
    bool flat_;
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
