#include "raster/texture.h"

namespace chalk {
namespace {

/// Tables 3.22 and 3.23 of the specification, for the channels that `operand` names.
Combiner classic_function(GLenum mode, GLenum operand) {
    const std::array operands = {operand, operand, operand};
    switch (mode) {
        case GL_REPLACE: return {GL_REPLACE, {GL_TEXTURE}, operands};
        case GL_MODULATE: return {GL_MODULATE, {GL_TEXTURE, GL_PREVIOUS}, operands};
        case GL_ADD: return {GL_ADD, {GL_TEXTURE, GL_PREVIOUS}, operands};
        case GL_BLEND: return {GL_INTERPOLATE, {GL_CONSTANT, GL_PREVIOUS, GL_TEXTURE}, operands};
        case GL_DECAL:
            return {GL_INTERPOLATE, {GL_TEXTURE, GL_PREVIOUS, GL_TEXTURE}, {operand, operand, GL_SRC_ALPHA}};
        default: return {GL_REPLACE, {GL_PREVIOUS}, operands};
    }
}

TextureEnvironment as_combiners(TextureEnvironment environment, GLenum color_format) {
    const GLenum mode = environment.mode;
    Combiner& rgb = environment.rgb;
    // The extension's dot products came first, and ignore the scale.
    if (rgb.function == GL_DOT3_RGB_EXT) rgb = {GL_DOT3_RGB, rgb.sources, rgb.operands};
    if (rgb.function == GL_DOT3_RGBA_EXT) {
        rgb = {GL_DOT3_RGBA, rgb.sources, rgb.operands};
        if (mode == GL_COMBINE) environment.alpha.scale = 1;
    }
    if (mode == GL_COMBINE) return environment;

    const bool has_color = color_format != GL_ALPHA;
    const bool has_alpha = color_format != GL_LUMINANCE && color_format != GL_RGB;
    GLenum alpha_mode = GL_MODULATE;
    if (mode == GL_REPLACE || color_format == GL_INTENSITY) alpha_mode = mode;
    if (mode == GL_DECAL || !has_alpha) alpha_mode = GL_NONE;

    // A decal is defined only for RGB and RGBA.
    const bool is_defined = mode != GL_DECAL || color_format == GL_RGB || color_format == GL_RGBA;

    environment.mode = GL_COMBINE;
    environment.rgb = classic_function(has_color && is_defined ? mode : GL_NONE, GL_SRC_COLOR);
    environment.alpha = classic_function(alpha_mode, GL_SRC_ALPHA);
    return environment;
}

}  // namespace

TextureStage::TextureStage(int unit_number, std::shared_ptr<const CompleteTexture> complete,
                           const TextureEnvironment& given)
    : unit(unit_number),
      texture(std::move(complete)),
      environment(as_combiners(given, texture->color_format())),
      only_modulates(given.mode == GL_MODULATE && texture->color_format() != GL_ALPHA),
      reads_r(texture->target == GL_TEXTURE_3D || texture->target == GL_TEXTURE_CUBE_MAP ||
              texture->is_depth()) {}

}  // namespace chalk
