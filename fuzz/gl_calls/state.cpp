// Calls that set state or ask for it, and those on the whole framebuffer.
#include "context/names.h"
#include "input.h"

namespace chalk::fuzz {
namespace {

const Argument kLights = names({GL_LIGHT0, GL_LIGHT0, GL_LIGHT1, GL_LIGHT7});
const Argument kPlanes = row(GL_CLIP_PLANE0, GL_CLIP_PLANE5);

Argument every_name() {
    Argument all = names({});
    for (GLenum value = 0x100; value < 0x9000; ++value) {
        if (enum_name(value).starts_with("GL_")) all.choices.push_back(value);
    }
    return all;
}

Argument switches() {
    return kLights | kPlanes | row(GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_Q) |
           row(GL_MULTISAMPLE, GL_SAMPLE_COVERAGE) |
           names({GL_ALPHA_TEST,
                  GL_AUTO_NORMAL,
                  GL_BLEND,
                  GL_BLEND,
                  GL_COLOR_LOGIC_OP,
                  GL_INDEX_LOGIC_OP,
                  GL_COLOR_MATERIAL,
                  GL_COLOR_SUM,
                  GL_CULL_FACE,
                  GL_DEPTH_TEST,
                  GL_DEPTH_TEST,
                  GL_FOG,
                  GL_FOG,
                  GL_LIGHTING,
                  GL_LIGHTING,
                  GL_LINE_SMOOTH,
                  GL_LINE_STIPPLE,
                  GL_NORMALIZE,
                  GL_RESCALE_NORMAL,
                  GL_POINT_SMOOTH,
                  GL_POLYGON_OFFSET_FILL,
                  GL_POLYGON_OFFSET_LINE,
                  GL_POLYGON_OFFSET_POINT,
                  GL_POLYGON_SMOOTH,
                  GL_POLYGON_STIPPLE,
                  GL_SCISSOR_TEST,
                  GL_STENCIL_TEST,
                  GL_TEXTURE_1D,
                  GL_TEXTURE_2D,
                  GL_TEXTURE_3D,
                  GL_TEXTURE_CUBE_MAP});
}

void give_selection_buffer(Input& input) {
    const int size = input.between(0, 40);
    glSelectBuffer(size, input.lasting_array<GLuint>(size));
}

void give_feedback_buffer(Input& input) {
    const int size = input.between(0, 200);
    const GLenum type = input.between(GL_2D, GL_4D_COLOR_TEXTURE + 1);
    glFeedbackBuffer(size, type, input.lasting_array<GLfloat>(size));
}

Actions geometry_actions() {
    const Argument light_parameters = row(GL_AMBIENT, GL_QUADRATIC_ATTENUATION);
    const Argument material_parameters = row(GL_AMBIENT, GL_SPECULAR) | row(GL_EMISSION, GL_COLOR_INDEXES);
    return {
        call(glMatrixMode, {row(GL_MODELVIEW, GL_TEXTURE)}),
        call(glLoadIdentity),
        call(glLoadIdentity),
        call(glLoadMatrixf, {array_of(16)}),
        call(glMultTransposeMatrixd, {array_of(16)}),
        call(glTranslatef),
        call(glRotated),
        call(glScalef),
        call(glFrustum),
        call(glOrtho),
        call(glPushMatrix),
        call(glPopMatrix),
        call(glViewport),
        call(glDepthRange),
        call(glClipPlane, {kPlanes, array_of(4)}),
        call(glGetClipPlane, {kPlanes, array_of(4)}),

        call(glLightfv, {kLights, light_parameters, array_of(4)}),
        call(glLighti, {kLights, light_parameters}),
        call(glGetLightiv, {kLights, light_parameters, array_of(4)}),
        call(glLightModelfv, {row(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_AMBIENT), array_of(4)}),
        call(glLightModeli,
             {names({GL_LIGHT_MODEL_COLOR_CONTROL}), row(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR)}),
        call(glMaterialfv, {kFaces, material_parameters, array_of(4)}),
        call(glMaterialiv, {kFaces, material_parameters, array_of(4)}),
        call(glGetMaterialiv, {kFaces, material_parameters, array_of(4)}),
        call(glColorMaterial, {kFaces, material_parameters}),
        call(glShadeModel, {row(GL_FLAT, GL_SMOOTH)}),
    };
}

Actions rasterization_actions() {
    return {
        call(glPointSize),
        call(glPointParameterfv, {row(GL_POINT_SIZE_MIN, GL_POINT_DISTANCE_ATTENUATION), array_of(3)}),
        call(glLineWidth),
        call(glLineStipple),
        call(glCullFace, {kFaces}),
        call(glFrontFace, {row(GL_CW, GL_CCW)}),
        call(glPolygonMode, {kFaces, row(GL_POINT, GL_FILL)}),
        call(glPolygonOffset),
        call(glFogfv, {row(GL_FOG_INDEX, GL_FOG_COLOR), array_of(4)}),
        call(glFogi, {names({GL_FOG_MODE, GL_FOG_COORD_SRC}),
                      names({GL_LINEAR, GL_EXP, GL_EXP2, GL_FOG_COORD, GL_FRAGMENT_DEPTH})}),
        call(glHint, {row(GL_PERSPECTIVE_CORRECTION_HINT, GL_FOG_HINT), row(GL_DONT_CARE, GL_NICEST)}),
    };
}

Actions framebuffer_actions() {
    const Argument factors = row(GL_ZERO, GL_ONE) | row(GL_SRC_COLOR, GL_SRC_ALPHA_SATURATE) |
                             row(GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_ALPHA);
    const Argument stencil_operations =
        row(GL_KEEP, GL_DECR) | names({GL_ZERO, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP});
    const Argument buffers = row(GL_FRONT_LEFT, GL_AUX0) | names({GL_NONE});
    constexpr int kEveryBuffer =
        GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
    return {
        call(glScissor),
        call(glSampleCoverage),
        call(glAlphaFunc, {kComparisons}),
        call(glStencilFunc, {kComparisons}),
        call(glStencilOp, {stencil_operations, stencil_operations, stencil_operations}),
        call(glDepthFunc, {kComparisons}),
        call(glBlendFunc, {factors, factors}),
        call(glBlendFuncSeparate, {factors, factors, factors, factors}),
        call(glBlendEquation, {row(GL_FUNC_ADD, GL_FUNC_REVERSE_SUBTRACT)}),
        call(glBlendColor),
        call(glLogicOp, {row(GL_CLEAR, GL_SET)}),
        call(glDrawBuffer, {buffers}),
        call(glReadBuffer, {buffers}),
        call(glColorMask),
        call(glIndexMask),
        call(glDepthMask),
        call(glStencilMask),
        call(glClear, {names({GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, kEveryBuffer})}),
        call(glClearColor),
        call(glClearIndex),
        call(glClearDepth),
        call(glClearStencil),
        call(glClearAccum),
        call(glAccum, {row(GL_ACCUM, GL_ADD)}),
        call(glFlush),
        call(glFinish),
    };
}

Actions question_actions() {
    const Argument any_name = every_name(), few = only(-1, 3), samples = names({GL_SAMPLES_PASSED});
    return {
        call(glGetBooleanv, {any_name, array_of(16)}),
        call(glGetIntegerv, {any_name, array_of(16)}),
        call(glGetFloatv, {any_name, array_of(16)}),
        call(glGetPointerv, {any_name, array_of(1)}),
        call(glGetString, {row(GL_VENDOR, GL_EXTENSIONS)}),
        call(glIsEnabled, {any_name}),
        call(glGetError),

        call(glGenQueries, {few, array_of(3)}),
        call(glDeleteQueries, {few, array_of(3)}),
        call(glIsQuery),
        call(glBeginQuery, {samples, kObjects}),
        call(glEndQuery, {samples}),
        call(glGetQueryiv, {samples, row(GL_QUERY_COUNTER_BITS, GL_CURRENT_QUERY), array_of(1)}),
        call(glGetQueryObjectuiv, {kObjects, row(GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE), array_of(1)}),

        give_selection_buffer,
        give_feedback_buffer,
        call(glRenderMode, {row(GL_RENDER, GL_SELECT) | names({GL_RENDER})}),
        call(glInitNames),
        call(glPushName),
        call(glLoadName),
        call(glPopName),
        call(glPassThrough),
    };
}

}  // namespace

Actions state_actions() {
    const Argument groups = names({-1, GL_ENABLE_BIT, GL_TEXTURE_BIT, GL_LIGHTING_BIT | GL_CURRENT_BIT});
    Actions actions(16, call(glEnable, {switches()}));
    actions.insert(actions.end(), {call(glDisable, {switches()}), call(glPushAttrib, {groups}),
                                   call(glPopAttrib), call(glPushClientAttrib), call(glPopClientAttrib)});
    for (const Actions& more :
         {geometry_actions(), rasterization_actions(), framebuffer_actions(), question_actions()}) {
        actions.insert(actions.end(), more.begin(), more.end());
    }
    return actions;
}

}  // namespace chalk::fuzz
