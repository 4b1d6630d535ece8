// Steps that set up the first two texture units.
#include <algorithm>

#include "steps.h"

namespace chalk::differential {
namespace {

void choose_unit(Script& s) { GL(glActiveTexture, s.chance(0.8) ? GL_TEXTURE0 : GL_TEXTURE1); }

GLenum any_base_format(Script& s) {
    return s.one_of(
        {GL_RGB, GL_RGB, GL_RGBA, GL_RGBA, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY});
}

void begin_texture(Script& s, GLenum target) {
    choose_unit(s);
    GL(glBindTexture, target, s.integer(1, 1 << 20));
    for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
        const GLenum mode = s.one_of(
            {GL_REPEAT, GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT});
        GL(glTexParameteri, target, axis, target == GL_TEXTURE_CUBE_MAP ? GL_CLAMP_TO_EDGE : mode);
    }
    GL(glTexParameterfv, target, GL_TEXTURE_BORDER_COLOR, s.reals(4, 0, 1));
    GL(glEnable, target);
}

/// Enough for the largest image here, under any state that `set_pixel_store` leaves.
const GLubyte* any_texels(Script& s) { return s.bytes(4096); }

}  // namespace

void set_texture(Script& s) {
    const GLenum target =
        s.one_of({GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP});
    const GLenum format = any_base_format(s), filter = s.one_of({GL_NEAREST, GL_LINEAR});
    const int width = s.integer(1, 5), height = s.integer(1, 4);
    begin_texture(s, target);
    GL(glTexParameteri, target, GL_TEXTURE_MIN_FILTER, filter);
    GL(glTexParameteri, target, GL_TEXTURE_MAG_FILTER, filter);
    if (target == GL_TEXTURE_1D)
        GL(glTexImage1D, target, 0, format, width, 0, GL_RGBA, GL_UNSIGNED_BYTE, any_texels(s));
    if (target == GL_TEXTURE_2D)
        GL(glTexImage2D, target, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, any_texels(s));
    if (target == GL_TEXTURE_3D)
        GL(glTexImage3D, target, 0, format, width, height, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, any_texels(s));
    for (int face = 0; target == GL_TEXTURE_CUBE_MAP && face < 6; ++face) {
        GL(glTexImage2D, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, format, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE,
           any_texels(s));
    }
}

/// Each level is one grey, a step darker than the last, so the picture shows the level of detail. GL lets
/// that be approximate, and the step is what makes half a level the limit of the tolerance.
void set_mipmapped_texture(Script& s) {
    begin_texture(s, GL_TEXTURE_2D);
    GL(glTexParameteri, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
       s.one_of({GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR}));
    if (s.chance(0.3))
        GL(glTexParameterf, GL_TEXTURE_2D,
           s.one_of({GL_TEXTURE_LOD_BIAS, GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD}), s.real(0, 2));
    if (s.chance(0.3))
        GL(glTexParameteri, GL_TEXTURE_2D, s.one_of({GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL}),
           s.integer(1, 2));
    GL(glTexParameteri, GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
    GL(glTexParameteri, GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_REPEAT);
    for (int level = 0; level <= 7; ++level) {
        const int width = 128 >> level, height = std::max(width / 2, 1);
        GL(glTexImage2D, GL_TEXTURE_2D, level, GL_LUMINANCE, width, height, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE,
           s.array(std::vector<GLubyte>(width * height + 1024, 255 - 14 * level)));
    }
}

void set_texture_environment(Script& s) {
    choose_unit(s);
    GL(glTexEnvi, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, s.one_of({GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD}));
    GL(glTexEnvfv, GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, s.reals(4, 0, 1));
}

void set_texture_combiner(Script& s) {
    choose_unit(s);
    GL(glTexEnvi, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    GL(glTexEnvi, GL_TEXTURE_ENV, GL_COMBINE_RGB,
       s.one_of({GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT, GL_DOT3_RGB,
                 GL_DOT3_RGBA}));
    GL(glTexEnvi, GL_TEXTURE_ENV, GL_COMBINE_ALPHA,
       s.one_of({GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT}));
    GL(glTexEnvi, GL_TEXTURE_ENV, s.one_of({GL_SRC0_RGB, GL_SRC0_ALPHA}) + s.integer(0, 2),
       s.one_of({GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS}));
    GL(glTexEnvi, GL_TEXTURE_ENV, GL_OPERAND0_RGB + s.integer(0, 2), GL_SRC_COLOR + s.integer(0, 3));
    GL(glTexEnvf, GL_TEXTURE_ENV, s.one_of({GL_RGB_SCALE, GL_ALPHA_SCALE}), s.integer(1, 2));
}

void set_texture_generation(Script& s) {
    choose_unit(s);
    const GLenum mode =
        s.one_of({GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_NORMAL_MAP, GL_REFLECTION_MAP});
    for (int axis = 0; axis < (mode == GL_SPHERE_MAP ? 2 : 3); ++axis) {
        GL(glTexGeni, GL_S + axis, GL_TEXTURE_GEN_MODE, mode);
        GL(glTexGenfv, GL_S + axis, mode == GL_EYE_LINEAR ? GL_EYE_PLANE : GL_OBJECT_PLANE,
           s.reals(4, -1, 1));
        GL(glEnable, GL_TEXTURE_GEN_S + axis);
    }
}

/// Its last row makes q vary.
void set_texture_matrix(Script& s) {
    choose_unit(s);
    GL(glMatrixMode, GL_TEXTURE);
    GL(glLoadMatrixf,
       s.array<GLfloat>({1, 0, 0, s.real(-0.1, 0.1), 0, 1, 0, s.real(-0.1, 0.1), 0, 0, 1, 0, 0, 0, 0, 1}));
    GL(glRotatef, s.real(0, 360), 0, 0, 1);
    GL(glMatrixMode, GL_MODELVIEW);
}

}  // namespace chalk::differential
