// Steps that change how vertices are transformed, clipped and lit.
#include "steps.h"

namespace chalk::differential {

/// The eye may be inside the scene, which puts some vertices behind it.
void set_camera(Script& s) {
    const float near = s.real(0.2, 1);
    GL(glMatrixMode, GL_PROJECTION);
    GL(glLoadIdentity);
    GL(glFrustum, -near * s.real(0.4, 1), near * s.real(0.4, 1), -near * 0.7f, near * 0.7f, near,
       s.real(2.5, 6));
    GL(glMatrixMode, GL_MODELVIEW);
    GL(glLoadIdentity);
    GL(glTranslatef, 0, 0, -s.real(0.5, 2.5));
}

void keep_all_in_view(Script& s) { GL(glScalef, 0.6f, 0.6f, 0.5f); }

void set_transformation(Script& s) {
    GL(glRotatef, s.real(-180, 180), s.real(-1, 1), s.real(-1, 1), s.real(0.1, 1));
    const float most = s.chance(0.15) ? 12 : 1.5f;
    GL(glScalef, s.real(0.6, most), s.real(0.6, most), s.chance(0.2) ? -1 : 1);
}

void set_viewport(Script& s) {
    GL(glViewport, s.integer(-20, 30), s.integer(-20, 30), s.integer(40, 130), s.integer(40, 130));
}

void set_clip_plane(Script& s) {
    const GLenum plane = GL_CLIP_PLANE0 + s.integer(0, 5);
    GL(glClipPlane, plane, s.array<GLdouble>({s.real(-1, 1), s.real(-1, 1), s.real(-1, 1), s.real(0, 0.8)}));
    GL(glEnable, plane);
}

void set_shade_model(Script& s) { GL(glShadeModel, s.one_of({GL_FLAT, GL_FLAT, GL_SMOOTH})); }

void set_light(Script& s) {
    const GLenum light = GL_LIGHT0 + s.integer(0, 7);
    const GLfloat w = s.integer(0, 1);
    GL(glLightfv, light, GL_POSITION, s.array<GLfloat>({s.real(-2, 2), s.real(-2, 2), s.real(0, 3), w}));
    GL(glLightfv, light, GL_AMBIENT, s.reals(4, 0, 0.3));
    GL(glLightfv, light, GL_DIFFUSE, s.reals(4, 0, 1));
    GL(glLightfv, light, GL_SPECULAR, s.reals(4, 0, 1));
    if (s.chance(0.4)) GL(glLightf, light, GL_CONSTANT_ATTENUATION + s.integer(0, 2), s.real(0.1, 0.6));
    if (s.chance(0.3)) {
        GL(glLightfv, light, GL_SPOT_DIRECTION, s.array<GLfloat>({s.real(-1, 1), s.real(-1, 1), -2}));
        GL(glLightf, light, GL_SPOT_CUTOFF, s.real(20, 90));
        GL(glLightf, light, GL_SPOT_EXPONENT, s.integer(0, 8));
    }
    GL(glEnable, light);
    GL(glEnable, GL_LIGHTING);
}

void set_light_model(Script& s) {
    switch (s.integer(0, 4)) {
        case 0: return GL(glLightModeli, GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
        case 1: return GL(glLightModeli, GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
        case 2: return GL(glLightModeli, GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
        case 3: return GL(glLightModelfv, GL_LIGHT_MODEL_AMBIENT, s.reals(4, 0, 1));
        default: return GL(glEnable, s.one_of({GL_NORMALIZE, GL_RESCALE_NORMAL}));
    }
}

void set_material(Script& s) {
    const GLenum face = s.one_of({GL_FRONT, GL_BACK, GL_FRONT_AND_BACK});
    GL(glMaterialfv, face, s.one_of({GL_AMBIENT, GL_DIFFUSE, GL_AMBIENT_AND_DIFFUSE, GL_EMISSION}),
       s.reals(4, 0, 0.9));
    GL(glMaterialfv, face, GL_SPECULAR, s.reals(4, 0, 1));
    GL(glMaterialf, face, GL_SHININESS, s.one_of({1, 5, 20, 128}));
}

void set_colour_material(Script& s) {
    GL(glMaterialf, GL_FRONT_AND_BACK, GL_SHININESS, s.integer(1, 10));
    GL(glColorMaterial, s.one_of({GL_FRONT, GL_BACK, GL_FRONT_AND_BACK}),
       s.one_of({GL_AMBIENT, GL_DIFFUSE, GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR, GL_EMISSION}));
    GL(glEnable, GL_COLOR_MATERIAL);
}

}  // namespace chalk::differential
