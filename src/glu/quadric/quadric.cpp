// Quadric objects and their settings (GLU 1.3, sections 6.1 to 6.3).
#include "glu/quadric/quadric.h"

#include <algorithm>
#include <initializer_list>
#include <new>

namespace {

void choose(GLUquadric* quadric, GLenum GLUquadric::*setting, GLenum value,
            std::initializer_list<GLenum> allowed) {
    if (!quadric) return;
    if (std::find(allowed.begin(), allowed.end(), value) == allowed.end()) {
        return quadric->on_error(GLU_INVALID_ENUM);
    }
    quadric->*setting = value;
}

}  // namespace

GLUquadric* gluNewQuadric() { return new (std::nothrow) GLUquadric; }

void gluDeleteQuadric(GLUquadric* quadric) { delete quadric; }

void gluQuadricCallback(GLUquadric* quadric, GLenum which, _GLUfuncptr callback) {
    if (!quadric) return;
    if (which != GLU_ERROR) return quadric->on_error(GLU_INVALID_ENUM);
    quadric->on_error.plain = callback;
}

void gluQuadricNormals(GLUquadric* quadric, GLenum normals) {
    choose(quadric, &GLUquadric::normals, normals, {GLU_SMOOTH, GLU_FLAT, GLU_NONE});
}

void gluQuadricDrawStyle(GLUquadric* quadric, GLenum style) {
    choose(quadric, &GLUquadric::style, style, {GLU_POINT, GLU_LINE, GLU_FILL, GLU_SILHOUETTE});
}

void gluQuadricOrientation(GLUquadric* quadric, GLenum orientation) {
    choose(quadric, &GLUquadric::orientation, orientation, {GLU_OUTSIDE, GLU_INSIDE});
}

void gluQuadricTexture(GLUquadric* quadric, GLboolean textured) {
    if (quadric) quadric->textured = textured;
}
