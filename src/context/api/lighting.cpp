// Lights and materials (OpenGL 1.5, section 2.14).
#include "chalk/elementary.h"
#include "context/generated_api.h"

namespace chalk::api {
namespace {

Light& light_named(Context& context, GLenum name) {
    return context.state.geometry.lighting.lights[place_among("light", name, GL_LIGHT0, kMaxLights)];
}

}  // namespace

void light(Context& context, GLenum light, GLenum pname, const Values& values) {
    Light& source = light_named(context, light);
    const Mat4f& modelview = context.state.geometry.modelview;
    switch (pname) {
        case GL_AMBIENT: source.ambient = values.color(); break;
        case GL_DIFFUSE: source.diffuse = values.color(); break;
        case GL_SPECULAR: source.specular = values.color(); break;
        case GL_POSITION: source.position = modelview * values.vector(); break;
        case GL_SPOT_DIRECTION: source.spot_direction = (modelview * values.vector()).xyz(); break;
        case GL_SPOT_EXPONENT: source.spot_exponent = within("the exponent", values.number(), 0, 128); break;
        case GL_SPOT_CUTOFF:
            source.spot_cutoff = values.number() == 180 ? 180 : within("the cutoff", values.number(), 0, 90);
            source.spot_cosine = as_float(elementary::sine_cosine_degrees(source.spot_cutoff).cosine);
            break;
        case GL_CONSTANT_ATTENUATION:
            source.attenuation.x = not_negative("the attenuation", values.number());
            break;
        case GL_LINEAR_ATTENUATION:
            source.attenuation.y = not_negative("the attenuation", values.number());
            break;
        case GL_QUADRATIC_ATTENUATION:
            source.attenuation.z = not_negative("the attenuation", values.number());
            break;
        default: fail_enum("pname", pname);
    }
}

Answer get_light(Context& context, GLenum light, GLenum pname) {
    const Light& source = light_named(context, light);
    switch (pname) {
        case GL_AMBIENT: return Answer::fractions(source.ambient);
        case GL_DIFFUSE: return Answer::fractions(source.diffuse);
        case GL_SPECULAR: return Answer::fractions(source.specular);
        case GL_POSITION: return source.position;
        case GL_SPOT_DIRECTION: return source.spot_direction;
        case GL_SPOT_EXPONENT: return source.spot_exponent;
        case GL_SPOT_CUTOFF: return source.spot_cutoff;
        case GL_CONSTANT_ATTENUATION: return source.attenuation.x;
        case GL_LINEAR_ATTENUATION: return source.attenuation.y;
        case GL_QUADRATIC_ATTENUATION: return source.attenuation.z;
        default: fail_enum("pname", pname);
    }
}

void light_model(Context& context, GLenum pname, const Values& values) {
    LightingState& lighting = context.state.geometry.lighting;
    switch (pname) {
        case GL_LIGHT_MODEL_AMBIENT: lighting.ambient = values.color(); break;
        case GL_LIGHT_MODEL_LOCAL_VIEWER: lighting.local_viewer = values.is_true(); break;
        case GL_LIGHT_MODEL_TWO_SIDE: lighting.two_sided = values.is_true(); break;
        case GL_LIGHT_MODEL_COLOR_CONTROL:
            lighting.color_control =
                one_of("param", values.name(), {GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR});
            break;
        default: fail_enum("pname", pname);
    }
}

void material(Context& context, GLenum face, GLenum pname, const Values& values) {
    const AttributeSet parts = attribute::of_materials(faces(face), pname);
    if (parts == 0) fail_enum("pname", pname);
    const Vec4f value = pname == GL_SHININESS
                            ? Vec4f{within("the shininess", values.number(), 0, 128), 0, 0, 1}
                        : pname == GL_COLOR_INDEXES ? values.vector()
                                                    : values.color();
    for_each_bit(parts, [&](int which) { context.set_attribute(which, value); });
}

Answer get_material(Context& context, GLenum face, GLenum pname) {
    const AttributeSet part = attribute::of_materials(one_of("face", face, {GL_FRONT, GL_BACK}), pname);
    if (!std::has_single_bit(part)) fail_enum("pname", pname);
    context.settle_color_material();
    const Vec4f& value = context.queue.current()[std::countr_zero(part)];
    if (pname == GL_SHININESS) return value.x;
    return pname == GL_COLOR_INDEXES ? Answer(value.xyz()) : Answer::fractions(value);
}

void color_material(Context& context, GLenum face, GLenum mode) {
    faces(face);
    one_of("mode", mode, {GL_EMISSION, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_AMBIENT_AND_DIFFUSE});
    context.settle_color_material();
    context.state.geometry.lighting.color_material_face = face;
    context.state.geometry.lighting.color_material_parameter = mode;
    context.update_color_material();
}

void shade_model(Context& context, GLenum mode) {
    context.state.geometry.lighting.shade_model = one_of("mode", mode, {GL_FLAT, GL_SMOOTH});
}

}  // namespace chalk::api
