// Naming and binding textures, and their parameters (OpenGL 1.5, sections 3.8.4 and 3.8.12).
#include "context/generated_api.h"
#include "context/names.h"

namespace chalk::api {
namespace {

TextureObject& bound_texture(Context& context, GLenum target) {
    return *context.state.active_unit().bound[texture_target_number(target)];
}

GLenum wrap_mode(const Values& values) {
    return one_of("the wrap mode", values.name(),
                  {GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT});
}

void set_parameter(TextureParameters& p, GLenum pname, const Values& values) {
    switch (pname) {
        case GL_TEXTURE_MIN_FILTER:
            p.min_filter = one_of("the filter", values.name(),
                                  {GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST,
                                   GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR});
            break;
        case GL_TEXTURE_MAG_FILTER:
            p.mag_filter = one_of("the filter", values.name(), {GL_NEAREST, GL_LINEAR});
            break;
        case GL_TEXTURE_WRAP_S: p.wrap[0] = wrap_mode(values); break;
        case GL_TEXTURE_WRAP_T: p.wrap[1] = wrap_mode(values); break;
        case GL_TEXTURE_WRAP_R: p.wrap[2] = wrap_mode(values); break;
        case GL_TEXTURE_BORDER_COLOR: p.border_color = saturate(values.color()); break;
        case GL_TEXTURE_PRIORITY: p.priority = saturate(values.number()); break;
        case GL_TEXTURE_MIN_LOD: p.min_lod = values.number(); break;
        case GL_TEXTURE_MAX_LOD: p.max_lod = values.number(); break;
        case GL_TEXTURE_LOD_BIAS: p.lod_bias = values.number(); break;
        case GL_TEXTURE_BASE_LEVEL: p.base_level = not_negative("the level", values.integer()); break;
        case GL_TEXTURE_MAX_LEVEL: p.max_level = not_negative("the level", values.integer()); break;
        case GL_TEXTURE_COMPARE_MODE:
            p.compare_mode = one_of("the mode", values.name(), {GL_NONE, GL_COMPARE_R_TO_TEXTURE});
            break;
        case GL_TEXTURE_COMPARE_FUNC: p.compare_function = comparison("the function", values.name()); break;
        case GL_DEPTH_TEXTURE_MODE:
            p.depth_mode = one_of("the mode", values.name(), {GL_LUMINANCE, GL_INTENSITY, GL_ALPHA});
            break;
        case GL_GENERATE_MIPMAP: p.generate_mipmap = values.is_true(); break;
        default: fail_enum("pname", pname);
    }
}

}  // namespace

void active_texture(Context& context, GLenum texture) {
    context.state.active_texture = place_among("texture", texture, GL_TEXTURE0, kTextureUnits);
}

void gen_textures(Context& context, GLsizei n, GLuint* textures) {
    const auto lock = context.objects->lock();
    context.objects->textures.generate(n, textures);
}

void delete_textures(Context& context, GLsizei n, const GLuint* textures) {
    const auto lock = context.objects->lock();
    context.objects->textures.remove(n, textures, [&](const std::shared_ptr<TextureObject>& texture) {
        const int target = texture_target_number(texture->target());
        for (TextureUnit& unit : context.state.texture_units) {
            if (unit.bound[target] == texture) unit.bound[target] = context.default_textures[target];
        }
    });
}

GLboolean is_texture(Context& context, GLuint texture) {
    const auto lock = context.objects->lock();
    return context.objects->textures.find(texture) != nullptr;
}

void bind_texture(Context& context, GLenum target, GLuint texture) {
    const int number = texture_target_number(target);
    const auto lock = context.objects->lock();
    std::shared_ptr<TextureObject>& object =
        texture == 0 ? context.default_textures[number] : context.objects->textures[texture];
    if (!object) object = std::make_shared<TextureObject>(texture, target);
    if (object->target() != target)
        fail(GL_INVALID_OPERATION, "texture %u is a %s", texture, enum_name(object->target()).c_str());
    context.state.active_unit().bound[number] = object;
}

/// There is only one kind of memory, so every texture is resident.
GLboolean are_textures_resident(Context& context, GLsizei n, const GLuint* textures,
                                GLboolean* /*residences*/) {
    const Numbers names(textures, n);
    for (size_t i = 0; i < names.size(); ++i) {
        if (!is_texture(context, textures[i])) fail(GL_INVALID_VALUE, "%u is not a texture", textures[i]);
    }
    return GL_TRUE;
}

void prioritize_textures(Context& context, const Numbers& textures, const Numbers& priorities) {
    const auto lock = context.objects->lock();
    for (size_t i = 0; i < std::min(textures.size(), priorities.size()); ++i) {
        const std::shared_ptr<TextureObject> texture =
            context.objects->textures.find(static_cast<GLuint>(textures[i]));
        if (!texture) continue;
        TextureParameters parameters = texture->parameters();
        parameters.priority = saturate(as_float(priorities[i]));
        texture->set_parameters(parameters);
    }
}

void tex_parameter(Context& context, GLenum target, GLenum pname, const Values& values) {
    const auto lock = context.objects->lock();
    TextureObject& texture = bound_texture(context, target);
    TextureParameters parameters = texture.parameters();
    set_parameter(parameters, pname, values);
    texture.set_parameters(parameters);
}

Answer get_tex_parameter(Context& context, GLenum target, GLenum pname) {
    const auto lock = context.objects->lock();
    const TextureParameters& p = bound_texture(context, target).parameters();
    switch (pname) {
        case GL_TEXTURE_MIN_FILTER: return p.min_filter;
        case GL_TEXTURE_MAG_FILTER: return p.mag_filter;
        case GL_TEXTURE_WRAP_S: return p.wrap[0];
        case GL_TEXTURE_WRAP_T: return p.wrap[1];
        case GL_TEXTURE_WRAP_R: return p.wrap[2];
        case GL_TEXTURE_BORDER_COLOR: return Answer::fractions(p.border_color);
        case GL_TEXTURE_PRIORITY: return Answer::fractions(p.priority);
        case GL_TEXTURE_RESIDENT: return true;
        case GL_TEXTURE_MIN_LOD: return p.min_lod;
        case GL_TEXTURE_MAX_LOD: return p.max_lod;
        case GL_TEXTURE_LOD_BIAS: return p.lod_bias;
        case GL_TEXTURE_BASE_LEVEL: return p.base_level;
        case GL_TEXTURE_MAX_LEVEL: return p.max_level;
        case GL_TEXTURE_COMPARE_MODE: return p.compare_mode;
        case GL_TEXTURE_COMPARE_FUNC: return p.compare_function;
        case GL_DEPTH_TEXTURE_MODE: return p.depth_mode;
        case GL_GENERATE_MIPMAP: return p.generate_mipmap;
        default: fail_enum("pname", pname);
    }
}

}  // namespace chalk::api
