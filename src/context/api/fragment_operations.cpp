// The tests that a fragment must pass, and how it is then written (OpenGL 1.5, section 4.1).
#include "context/generated_api.h"

namespace chalk::api {
namespace {

GLenum stencil_action(const char* name, GLenum action) {
    return one_of(name, action,
                  {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP});
}

BlendFactors blend_factors(GLenum source, GLenum destination) {
    const auto is_factor = [](GLenum factor) {
        return factor <= GL_ONE || (factor >= GL_SRC_COLOR && factor <= GL_ONE_MINUS_DST_COLOR) ||
               (factor >= GL_CONSTANT_COLOR && factor <= GL_ONE_MINUS_CONSTANT_ALPHA);
    };
    if (!is_factor(source) && source != GL_SRC_ALPHA_SATURATE) fail_enum("sfactor", source);
    if (!is_factor(destination)) fail_enum("dfactor", destination);
    return {source, destination};
}

}  // namespace

void scissor(Context& context, GLint x, GLint y, GLsizei width, GLsizei height) {
    ScissorState& box = context.state.scissor;
    box = {box.enabled, x, y, not_negative("width", width), not_negative("height", height)};
}

void sample_coverage(Context& context, GLfloat value, GLboolean invert) {
    context.state.multisample.coverage = saturate(value);
    context.state.multisample.coverage_inverted = invert;
}

void alpha_func(Context& context, GLenum func, GLfloat ref) {
    AlphaTest& test = context.state.color.alpha_test;
    test = {test.enabled, comparison("func", func), saturate(ref), to_level(ref, 255)};
}

void stencil_func(Context& context, GLenum func, GLint ref, GLuint mask) {
    StencilTest& test = context.state.stencil.test;
    test.function = comparison("func", func);
    test.reference = std::clamp(ref, 0, 255);
    test.value_mask = mask;
}

void stencil_op(Context& context, GLenum on_fail, GLenum on_depth_fail, GLenum on_pass) {
    StencilTest test = context.state.stencil.test;
    test.on_fail = stencil_action("fail", on_fail);
    test.on_depth_fail = stencil_action("zfail", on_depth_fail);
    test.on_pass = stencil_action("zpass", on_pass);
    context.state.stencil.test = test;
}

void depth_func(Context& context, GLenum func) {
    context.state.depth.test.function = comparison("func", func);
}

void blend_func(Context& context, GLenum sfactor, GLenum dfactor) {
    blend_func_separate(context, sfactor, dfactor, sfactor, dfactor);
}

void blend_func_separate(Context& context, GLenum source_rgb, GLenum destination_rgb, GLenum source_alpha,
                         GLenum destination_alpha) {
    const BlendFactors rgb = blend_factors(source_rgb, destination_rgb);
    context.state.color.blend.alpha = blend_factors(source_alpha, destination_alpha);
    context.state.color.blend.rgb = rgb;
}

void blend_equation(Context& context, GLenum mode) {
    context.state.color.blend.equation =
        one_of("mode", mode, {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX});
}

void blend_color(Context& context, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha) {
    context.state.color.blend.color = saturate(Vec4f{red, green, blue, alpha});
}

void logic_op(Context& context, GLenum opcode) {
    context.state.color.logic_op = GL_CLEAR + place_among("opcode", opcode, GL_CLEAR, 16);
}

}  // namespace chalk::api
