#include "raster/kernels/sampler.h"

#include "raster/kernels/texel_filter.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {
namespace {

HWY_INLINE Coordinate quotient(const Coordinate& top, const Coordinate& bottom) {
    const Floats value = top.value / bottom.value;
    return {value, (top.per_x - value * bottom.per_x) / bottom.value,
            (top.per_y - value * bottom.per_y) / bottom.value};
}

HWY_INLINE Coordinate scaled(const Coordinate& c, Floats factor) {
    return {c.value * factor, c.per_x * factor, c.per_y * factor};
}

HWY_INLINE Coordinate either(Mask mask, const Coordinate& yes, const Coordinate& no) {
    return {select(mask, yes.value, no.value), select(mask, yes.per_x, no.per_x),
            select(mask, yes.per_y, no.per_y)};
}

/// Table 3.19: turns a direction into (s, t) on a face of the cube, and returns the face.
Ints project_onto_cube(TextureCoordinates& at) {
    const auto [x, y, z, unused, is_projective] = at;
    const Mask along_z = at_most(Max(Abs(x.value), Abs(y.value)), Abs(z.value));
    const Mask along_y = AndNot(along_z, at_most(Abs(x.value), Abs(y.value)));
    const Coordinate major = either(along_z, z, either(along_y, y, x));
    const Mask backwards = less(major.value, splat(0.0F));
    const Floats sign = select(backwards, splat(-1.0F), splat(1.0F));

    const Coordinate s = either(along_z, scaled(x, sign), either(along_y, x, scaled(z, Neg(sign))));
    const Coordinate t = either(along_y, scaled(z, sign), scaled(y, splat(-1.0F)));
    const Coordinate across = scaled(major, sign + sign);
    at.s = quotient(s, across);
    at.t = quotient(t, across);
    at.s.value = at.s.value + splat(0.5F);
    at.t.value = at.t.value + splat(0.5F);
    return select(along_z, splat(4), select(along_y, splat(2), splat(0))) +
           select(backwards, splat(1), splat(0));
}

/// Calls `visit(key, lanes)` once for each key that the lanes in `among` have. Mostly there is only one.
template <typename Visit>
HWY_INLINE void for_each_key(Ints keys, Mask among, Visit visit) {
    std::array<int32_t, kLanes> stored;
    store(keys, stored.data());
    for (unsigned left = bits_of(among); left != 0;) {
        const int key = stored[std::countr_zero(left)];
        const Mask lanes = And(among, keys == splat(key));
        visit(key, lanes);
        left &= ~bits_of(lanes);
    }
}

/// Chooses between magnifying and minifying, and among the mipmaps, on one face.
template <int kAxes>
class FaceSampler {
public:
    FaceSampler(const TextureStage& stage, int face, const TextureCoordinates& at)
        : stage_(stage), texture_(*stage.texture), face_(face), at_(at) {}

    HWY_INLINE Ints sample(Mask live) const {
        const TextureParameters& parameters = texture_.parameters;
        const bool magnifies_linearly = parameters.mag_filter == GL_LINEAR;
        if (!needs_derivatives(texture_)) return narrow(read(0, magnifies_linearly));

        const Floats lod = level_of_detail();
        const Mask magnified = And(live, at_most(lod, splat(0.0F)));
        Ints texels = minify(lod, AndNot(magnified, live));
        if (any(magnified)) texels = select(magnified, narrow(read(0, magnifies_linearly)), texels);
        return texels;
    }

private:
    HWY_NOINLINE WideColors read(int level, bool linear) const {
        TexelFilter<kAxes> filter(texture_, texture_.image(face_, level), at_);
        return linear ? filter.linear() : filter.nearest_texel();
    }

    /// Equations 3.18 and 3.21: the logarithm of how many texels a pixel spans.
    HWY_INLINE Floats level_of_detail() const {
        Floats squared_x = splat(0.0F);
        Floats squared_y = splat(0.0F);
#pragma GCC unroll 3
        for (int axis = 0; axis < kAxes; ++axis) {
            const Coordinate in_texels = scaled(axis == 0   ? at_.s
                                                : axis == 1 ? at_.t
                                                            : at_.r,
                                                splat(static_cast<float>(texture_.image(0, 0).size[axis])));
            squared_x = squared_x + in_texels.per_x * in_texels.per_x;
            squared_y = squared_y + in_texels.per_y * in_texels.per_y;
        }
        // A float's bits are its logarithm, exact at powers of two and straight between them.
        const Floats squared = Max(clamp(squared_x, 1e-30F, 1e30F), clamp(squared_y, 1e-30F, 1e30F));
        const Floats lod = to_floats(BitCast(IntTag(), squared) - splat(127 << 23)) * splat(0.5F / (1 << 23));
        const TextureParameters& parameters = texture_.parameters;
        const float bias =
            std::clamp(parameters.lod_bias + stage_.environment.lod_bias, -kMaxLodBias, kMaxLodBias);
        return clamp(lod + splat(bias), parameters.min_lod, parameters.max_lod);
    }

    HWY_INLINE Ints minify(Floats lod, Mask lanes) const {
        const GLenum filter = texture_.parameters.min_filter;
        const bool linear =
            filter == GL_LINEAR || filter == GL_LINEAR_MIPMAP_NEAREST || filter == GL_LINEAR_MIPMAP_LINEAR;
        const bool mixes_levels = filter == GL_NEAREST_MIPMAP_LINEAR || filter == GL_LINEAR_MIPMAP_LINEAR;

        const Ints position =
            nearest(clamp(lod, 0, static_cast<float>(texture_.level_count - 1)) * splat(256.0F));
        const Ints levels = hn::ShiftRight<8>(position + splat(mixes_levels ? 0 : 127));
        const Ints weights = position & splat(mixes_levels ? 255 : 0);

        Ints texels = splat(0);
        for_each_key(levels, lanes, [&](int level, Mask at_level) HWY_ATTR {
            WideColors colors = read(level, linear);
            if (any(And(at_level, splat(0) < weights)))
                colors = mix(colors, read(level + 1, linear), weights);
            texels = select(at_level, narrow(colors), texels);
        });
        return texels;
    }

    const TextureStage& stage_;
    const CompleteTexture& texture_;
    int face_;
    const TextureCoordinates& at_;
};

}  // namespace

Ints sample(const TextureStage& stage, TextureCoordinates& at, Mask live) {
    const GLenum target = stage.texture->target;
    if (target == GL_TEXTURE_CUBE_MAP) {
        Ints texels = splat(0);
        for_each_key(project_onto_cube(at), live, [&](int face, Mask on_face) HWY_ATTR {
            texels = select(on_face, FaceSampler<2>(stage, face, at).sample(on_face), texels);
        });
        return texels;
    }
    if (at.is_projective) {
        for (Coordinate* coordinate : {&at.s, &at.t, &at.r}) *coordinate = quotient(*coordinate, at.q);
    }
    if (target == GL_TEXTURE_2D) return FaceSampler<2>(stage, 0, at).sample(live);
    if (target == GL_TEXTURE_1D) return FaceSampler<1>(stage, 0, at).sample(live);
    return FaceSampler<3>(stage, 0, at).sample(live);
}

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
