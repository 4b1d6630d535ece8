// How quadrics are to be drawn.
#pragma once

#include <GL/glu.h>

#include "glu/callback.h"

class GLUquadric {
public:
    GLenum style = GLU_FILL;
    GLenum normals = GLU_SMOOTH;
    GLenum orientation = GLU_OUTSIDE;
    bool textured = false;
    chalk::glu::Callback<GLenum> on_error;

    bool faces_out() const { return orientation == GLU_OUTSIDE; }
};
