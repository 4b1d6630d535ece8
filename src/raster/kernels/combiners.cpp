#include "raster/kernels/combiners.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {
namespace {

HWY_INLINE Colors apply_operand(GLenum operand, Colors c) {
    if (operand == GL_SRC_ALPHA || operand == GL_ONE_MINUS_SRC_ALPHA) c = {c.a, c.a, c.a, c.a};
    if (operand == GL_SRC_COLOR || operand == GL_SRC_ALPHA) return c;
    const Floats one = splat(255.0F);
    return {one - c.r, one - c.g, one - c.b, one - c.a};
}

/// Table 3.24, for one channel.
HWY_INLINE Floats apply_function(const Combiner& combiner, Floats a, Floats b, Floats c) {
    Floats result = a;
    switch (combiner.function) {
        case GL_MODULATE: result = a * b * splat(1.0F / 255); break;
        case GL_ADD: result = a + b; break;
        case GL_ADD_SIGNED: result = a + b - splat(127.5F); break;
        case GL_INTERPOLATE: result = b + (a - b) * c * splat(1.0F / 255); break;
        case GL_SUBTRACT: result = a - b; break;
        default: break;
    }
    return clamp(result * splat(combiner.scale), 0, 255);
}

HWY_INLINE Floats dot3(const Colors& a, const Colors& b, float scale) {
    const Floats half = splat(127.5F);
    const Floats sum =
        (a.r - half) * (b.r - half) + (a.g - half) * (b.g - half) + (a.b - half) * (b.b - half);
    return clamp(sum * splat(scale * 4 / 255), 0, 255);
}

}  // namespace

void combine(const TextureStage& stage, const Texels& texels, size_t group, const Colors& primary,
             Colors& color) {
    const TextureEnvironment& environment = stage.environment;
    const auto argument = [&](const Combiner& combiner, int number) HWY_ATTR {
        if (number >= combiner.argument_count()) return color;
        const GLenum source = combiner.sources[number];
        const GLenum operand = combiner.operands[number];
        switch (source) {
            case GL_PREVIOUS: return apply_operand(operand, color);
            case GL_PRIMARY_COLOR: return apply_operand(operand, primary);
            case GL_CONSTANT: return apply_operand(operand, splat(environment.color * 255));
            case GL_TEXTURE: return apply_operand(operand, unpack(texels[stage.unit][group]));
            default: return apply_operand(operand, unpack(texels[source - GL_TEXTURE0][group]));
        }
    };

    const Combiner& rgb = environment.rgb;
    const Combiner& alpha = environment.alpha;
    const Colors a = argument(rgb, 0);
    const Colors b = argument(rgb, 1);
    const Colors c = argument(rgb, 2);
    color.a = apply_function(alpha, argument(alpha, 0).a, argument(alpha, 1).a, argument(alpha, 2).a);
    if (rgb.function == GL_DOT3_RGB || rgb.function == GL_DOT3_RGBA) {
        color.r = color.g = color.b = dot3(a, b, rgb.scale);
        if (rgb.function == GL_DOT3_RGBA) color.a = dot3(a, b, alpha.scale);
    } else {
        color.r = apply_function(rgb, a.r, b.r, c.r);
        color.g = apply_function(rgb, a.g, b.g, c.g);
        color.b = apply_function(rgb, a.b, b.b, c.b);
    }
}

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
