// Wrapping and filtering within one image of a texture.
#pragma once

#include "raster/kernels/sampler.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// Reads an image of `kAxes` dimensions at given coordinates.
template <int kAxes>
class TexelFilter {
public:
    TexelFilter(const CompleteTexture& texture, const TextureImage& image, const TextureCoordinates& at)
        : texture_(texture), image_(image), at_(at) {}

    HWY_INLINE WideColors nearest_texel() {
        Ints index = splat(0);
#pragma GCC unroll 3
        for (int axis = 0; axis < kAxes; ++axis) {
            Ints texel = nearest(Floor(texel_position(axis)));
            if (wrap(axis) != GL_CLAMP_TO_BORDER) texel = Min(texel, splat(image_.size[axis] - 1));
            index = index + offset_of(axis, texel);
        }
        return fetch(index);
    }

    HWY_INLINE WideColors linear() {
        std::array<Taps, kAxes> taps;
#pragma GCC unroll 3
        for (int axis = 0; axis < kAxes; ++axis) {
            // Texel centres are at the halves; weights have 8 bits.
            const Ints position = nearest(texel_position(axis) * splat(256.0F)) - splat(128);
            Ints below = hn::ShiftRight<8>(position);
            Ints above = below + splat(1);
            const Ints last = splat(image_.size[axis] - 1);
            if (wrap(axis) == GL_REPEAT) {
                below = select(below < splat(0), last, below);
                above = select(last < above, splat(0), above);
            } else if (!reaches_border(axis)) {
                below = Max(below, splat(0));
                above = Min(above, last);
            }
            taps[axis] = {offset_of(axis, below), offset_of(axis, above), position & splat(255)};
        }
        has_neighbouring_taps_ = !may_be_outside_ && image_.base_format != GL_DEPTH_COMPONENT &&
                                 !any(Not(taps[0].above == taps[0].below + splat(1)));
        return between<kAxes>(taps, splat(0));
    }

private:
    /// Added to an index that is in the border colour, which makes it negative for good.
    static constexpr int kOutside = -(1 << 29);

    struct Taps {
        Ints below, above, weight;
    };

    GLenum wrap(int axis) const { return texture_.parameters.wrap[axis]; }
    bool reaches_border(int axis) const { return wrap(axis) == GL_CLAMP || wrap(axis) == GL_CLAMP_TO_BORDER; }

    /// In texels, from 0 to the size, or one further each way for GL_CLAMP_TO_BORDER.
    HWY_INLINE Floats texel_position(int axis) const {
        Floats s = (axis == 0 ? at_.s : axis == 1 ? at_.t : at_.r).value;
        if (wrap(axis) == GL_REPEAT) {
            s = s - Floor(s);
        } else if (wrap(axis) == GL_MIRRORED_REPEAT) {
            s = Abs(s - splat(2.0F) * Floor(s * splat(0.5F) + splat(0.5F)));
        }
        const auto size = static_cast<float>(image_.size[axis]);
        const float margin = wrap(axis) == GL_CLAMP_TO_BORDER ? 1 : 0;
        return clamp(s * splat(size), 0 - margin, size + margin);
    }

    HWY_INLINE Ints offset_of(int axis, Ints texel) {
        const int stride = axis == 1 ? image_.extent(0) : image_.extent(0) * image_.extent(1);
        if (reaches_border(axis)) texel = clamp(texel, -1, image_.size[axis]);
        const Ints stored = texel + splat(image_.border[axis]);
        const Ints offset = axis == 0 ? stored : stored * splat(stride);
        if (!reaches_border(axis) || image_.border[axis] != 0) return offset;
        may_be_outside_ = true;
        return select(Or(texel < splat(0), texel == splat(image_.size[axis])), splat(kOutside), offset);
    }

    HWY_INLINE WideColors fetch(Ints index) const {
        Ints texels = gather(image_.texels.data(), Max(index, splat(0)));
        if (may_be_outside_) texels = select(index < splat(0), splat(texture_.border_texel), texels);
        if (image_.base_format == GL_DEPTH_COMPONENT) [[unlikely]] {
            texels = color_of_depth(texels);
        }
        return widen(texels);
    }

    HWY_NOINLINE Ints color_of_depth(Ints depths) const {
        const TextureParameters& parameters = texture_.parameters;
        Ints level = nearest(to_floats(depths) * splat(255.0F / kMaxTexelDepth));
        if (parameters.compare_mode != GL_NONE) {
            const Ints reference = nearest(clamp(at_.r.value, 0, 1) * splat(float{kMaxTexelDepth}));
            level = select(compare(parameters.compare_function, reference, depths), splat(255), splat(0));
        }
        if (parameters.depth_mode == GL_ALPHA) return hn::ShiftLeft<24>(level);
        return in_every_byte(level) | splat(parameters.depth_mode == GL_LUMINANCE ? 0xFF000000 : 0);
    }

    template <int kAxesLeft>
    HWY_INLINE WideColors between(const std::array<Taps, kAxes>& taps, Ints index) const {
        if constexpr (kAxesLeft == 0) {
            return fetch(index);
        } else {
            const Taps& along = taps[kAxesLeft - 1];
            if (kAxesLeft == 1 && has_neighbouring_taps_) {
                const auto [left, right] = gather_pairs(image_.texels.data(), index + along.below);
                return mix(widen(left), widen(right), along.weight);
            }
            return mix(between<kAxesLeft - 1>(taps, index + along.below),
                       between<kAxesLeft - 1>(taps, index + along.above), along.weight);
        }
    }

    const CompleteTexture& texture_;
    const TextureImage& image_;
    const TextureCoordinates& at_;
    bool may_be_outside_ = false;
    bool has_neighbouring_taps_ = false;  ///< away from the seam, two texels of a row come in one read
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
