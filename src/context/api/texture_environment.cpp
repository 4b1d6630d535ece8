// How a unit makes its coordinates and applies its texels (OpenGL 1.5, sections 2.11.4 and 3.8.13).
#include "context/generated_api.h"

namespace chalk::api {
namespace {

/// The setting that a name such as GL_OPERAND1_ALPHA stands for, or null.
GLenum* find_argument(TextureEnvironment& environment, GLenum pname) {
    if (pname - GL_SRC0_RGB < 3) return &environment.rgb.sources[pname - GL_SRC0_RGB];
    if (pname - GL_SRC0_ALPHA < 3) return &environment.alpha.sources[pname - GL_SRC0_ALPHA];
    if (pname - GL_OPERAND0_RGB < 3) return &environment.rgb.operands[pname - GL_OPERAND0_RGB];
    if (pname - GL_OPERAND0_ALPHA < 3) return &environment.alpha.operands[pname - GL_OPERAND0_ALPHA];
    return nullptr;
}

GLenum checked_argument(GLenum pname, GLenum value) {
    if (pname >= GL_OPERAND0_ALPHA)
        return one_of("the operand", value, {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA});
    if (pname >= GL_OPERAND0_RGB) {
        return one_of("the operand", value,
                      {GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA});
    }
    if (value - GL_TEXTURE0 < kTextureUnits) return value;
    return one_of("the source", value, {GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS});
}

GLenum combine_function(GLenum value) {
    return one_of("the function", value,
                  {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT});
}

float combine_scale(float value) {
    if (value != 1 && value != 2 && value != 4)
        fail(GL_INVALID_VALUE, "the scale is %g, and must be 1, 2 or 4", value);
    return value;
}

/// Returns whether it is about the level-of-detail bias, which has a target to itself.
bool is_about_bias(GLenum target, GLenum pname) {
    if (one_of("target", target, {GL_TEXTURE_ENV, GL_TEXTURE_FILTER_CONTROL}) == GL_TEXTURE_ENV) return false;
    one_of("pname", pname, {GL_TEXTURE_LOD_BIAS});
    return true;
}

}  // namespace

void tex_env(Context& context, GLenum target, GLenum pname, const Values& values) {
    TextureEnvironment& environment = context.state.active_unit().environment;
    const GLenum name = values.name() == GL_REPLACE_EXT ? GL_REPLACE : values.name();
    if (is_about_bias(target, pname)) return void(environment.lod_bias = values.number());
    if (GLenum* argument = find_argument(environment, pname))
        return void(*argument = checked_argument(pname, name));
    switch (pname) {
        case GL_TEXTURE_ENV_MODE:
            environment.mode =
                one_of("the mode", name, {GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE});
            break;
        case GL_TEXTURE_ENV_COLOR: environment.color = saturate(values.color()); break;
        case GL_COMBINE_RGB:
            environment.rgb.function =
                is_one_of(name, {GL_DOT3_RGB, GL_DOT3_RGBA, GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT})
                    ? name
                    : combine_function(name);
            break;
        case GL_COMBINE_ALPHA: environment.alpha.function = combine_function(name); break;
        case GL_RGB_SCALE: environment.rgb.scale = combine_scale(values.number()); break;
        case GL_ALPHA_SCALE: environment.alpha.scale = combine_scale(values.number()); break;
        default: fail_enum("pname", pname);
    }
}

Answer get_tex_env(Context& context, GLenum target, GLenum pname) {
    TextureEnvironment& environment = context.state.active_unit().environment;
    if (is_about_bias(target, pname)) return environment.lod_bias;
    if (const GLenum* argument = find_argument(environment, pname)) return *argument;
    switch (pname) {
        case GL_TEXTURE_ENV_MODE: return environment.mode;
        case GL_TEXTURE_ENV_COLOR: return Answer::fractions(environment.color);
        case GL_COMBINE_RGB: return environment.rgb.function;
        case GL_COMBINE_ALPHA: return environment.alpha.function;
        case GL_RGB_SCALE: return environment.rgb.scale;
        case GL_ALPHA_SCALE: return environment.alpha.scale;
        default: fail_enum("pname", pname);
    }
}

void tex_gen(Context& context, GLenum coord, GLenum pname, const Values& values) {
    const int which = place_among("coord", coord, GL_S, 4);
    TexGenState& generator = context.state.active_tex_gen();
    switch (pname) {
        case GL_OBJECT_PLANE: generator.object_planes[which] = values.vector(); break;
        case GL_EYE_PLANE:
            generator.eye_planes[which] = vector_cast<float>(
                context.state.geometry.plane_in_eye_coordinates(vector_cast<double>(values.vector())));
            break;
        case GL_TEXTURE_GEN_MODE: {
            const GLenum mode = values.name();
            const bool suits = (mode == GL_SPHERE_MAP && coord <= GL_T) ||
                               ((mode == GL_NORMAL_MAP || mode == GL_REFLECTION_MAP) && coord <= GL_R);
            generator.modes[which] =
                suits ? mode : one_of("the mode", mode, {GL_OBJECT_LINEAR, GL_EYE_LINEAR});
            break;
        }
        default: fail_enum("pname", pname);
    }
}

Answer get_tex_gen(Context& context, GLenum coord, GLenum pname) {
    const int which = place_among("coord", coord, GL_S, 4);
    const TexGenState& generator = context.state.active_tex_gen();
    switch (pname) {
        case GL_OBJECT_PLANE: return generator.object_planes[which];
        case GL_EYE_PLANE: return generator.eye_planes[which];
        case GL_TEXTURE_GEN_MODE: return generator.modes[which];
        default: fail_enum("pname", pname);
    }
}

}  // namespace chalk::api
