// Seeded scenes that use most of the pipeline, for tests that draw the same thing in two ways.
#pragma once

#include <array>
#include <random>

#include "support/canvas.h"

namespace chalk::test {

/// The same numbers on every machine, which the standard's distributions do not promise.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    int below(int limit) { return static_cast<int>(engine_() % limit); }
    bool one_in(int chances) { return below(chances) == 0; }
    float between(float low, float high) {
        return low + (high - low) * static_cast<float>(below(1 << 20)) / (1 << 20);
    }
    GLenum among(std::initializer_list<GLenum> choices) {
        return choices.begin()[below(static_cast<int>(choices.size()))];
    }

    template <size_t kCount>
    std::array<float, kCount> several(float low, float high) {
        std::array<float, kCount> numbers{};
        for (float& number : numbers) number = between(low, high);
        return numbers;
    }

private:
    std::mt19937 engine_;
};

inline void give_random_texture(Dice& dice) {
    const GLenum target =
        dice.among({GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP});
    for (const GLenum other : {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP})
        glDisable(other);
    if (dice.one_in(2)) return;
    glEnable(target);
    glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
    std::vector<GLubyte> texels(size_t{4} * 12 * 12 * 12);
    for (GLubyte& texel : texels) texel = dice.below(256);
    const auto format = static_cast<GLint>(dice.among({GL_RGBA, GL_RGB, GL_INTENSITY, GL_ALPHA}));
    if (target == GL_TEXTURE_1D)
        glTexImage1D(target, 0, format, 12, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    if (target == GL_TEXTURE_2D)
        glTexImage2D(target, 0, format, 32, 12, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    if (target == GL_TEXTURE_3D)
        glTexImage3D(target, 0, format, 8, 12, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    for (int face = 0; face < 6 && target == GL_TEXTURE_CUBE_MAP; ++face) {
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, format, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     &texels[face * 256]);
    }
    const auto choose = [&](GLenum name, std::initializer_list<GLenum> choices) {
        glTexParameteri(target, name, static_cast<GLint>(dice.among(choices)));
    };
    choose(GL_TEXTURE_MIN_FILTER, {GL_NEAREST, GL_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR});
    choose(GL_TEXTURE_MAG_FILTER, {GL_NEAREST, GL_LINEAR});
    for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
        choose(axis, {GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT});
    }
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE,
              static_cast<GLint>(dice.among({GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD})));
}

inline void set_random_state(Dice& dice) {
    const bool is_plain = dice.one_in(3);
    for (const GLenum feature : {GL_FOG, GL_ALPHA_TEST, GL_STENCIL_TEST, GL_LINE_STIPPLE, GL_LINE_SMOOTH,
                                 GL_POINT_SMOOTH, GL_POLYGON_SMOOTH, GL_TEXTURE_GEN_S, GL_COLOR_SUM}) {
        (!is_plain && dice.one_in(4) ? glEnable : glDisable)(feature);
    }
    for (const GLenum feature : {GL_DEPTH_TEST, GL_BLEND, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL,
                                 GL_NORMALIZE, GL_CULL_FACE, GL_CLIP_PLANE0, GL_POLYGON_OFFSET_FILL}) {
        (dice.one_in(2) ? glEnable : glDisable)(feature);
    }
    give_random_texture(dice);
    glBlendFunc(GL_SRC_ALPHA, is_plain ? GL_ONE_MINUS_SRC_ALPHA
                                       : dice.among({GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_SRC_COLOR}));
    glAlphaFunc(GL_GREATER, 0.3F);
    glStencilFunc(dice.among({GL_ALWAYS, GL_EQUAL}), 0, 1);
    glStencilOp(GL_INCR, GL_KEEP, GL_INVERT);
    glFogi(GL_FOG_MODE, static_cast<GLint>(dice.among({GL_EXP, GL_EXP2})));
    glFogf(GL_FOG_DENSITY, dice.between(0, 0.4F));
    glShadeModel(dice.among({GL_SMOOTH, GL_SMOOTH, GL_FLAT}));
    glPolygonMode(GL_BACK, dice.among({GL_FILL, GL_FILL, GL_LINE, GL_POINT}));
    glPolygonOffset(1, 1);
    glPointSize(dice.one_in(2) ? 1 : dice.between(1, 6));
    glLineWidth(dice.between(1, 4));
    glLineStipple(2, 0x3F07);
    glLightfv(GL_LIGHT0, GL_POSITION, dice.several<4>(0.2F, 2).data());
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, dice.one_in(2) ? 180 : 70);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, dice.below(2));
    glMaterialfv(GL_FRONT, GL_SPECULAR, dice.several<4>(0, 1).data());
    glMaterialf(GL_FRONT, GL_SHININESS, dice.between(0, 60));
    const std::array<GLdouble, 4> plane = {dice.between(-1, 1), dice.between(-1, 1), 0.2, 1};
    glClipPlane(GL_CLIP_PLANE0, plane.data());
}

/// Primitives of every kind and size, some of them through the eye's plane, under changing state.
inline void draw_random_scene(unsigned seed) {
    Dice dice(seed);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.5, 0.5, -0.5, 0.5, 0.5, 20);
    glMatrixMode(GL_MODELVIEW);
    for (int object = 0; object < 24; ++object) {
        set_random_state(dice);
        glLoadIdentity();
        const std::array place = dice.several<3>(-1.5F, 1.5F);
        glTranslatef(place[0], place[1], place[2] - 3);
        glRotatef(dice.between(0, 360), 1, 2, 3);
        const float size = dice.one_in(5) ? 4 : dice.between(0.02F, 0.6F);
        glBegin(dice.below(10));
        for (int vertex = dice.below(size > 1 ? 8 : 500); vertex > 0; --vertex) {
            glColor4fv(dice.several<4>(0, 1).data());
            glNormal3fv(dice.several<3>(-1, 1).data());
            glTexCoord3fv(dice.several<3>(-1, 2).data());
            glVertex3fv(dice.several<3>(-size, size).data());
        }
        glEnd();
    }
}

}  // namespace chalk::test
