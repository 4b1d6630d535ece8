#include <stdlib.h>

#include "cases.h"

static void show_cube(void) {
    glutSolidCube(1);
    glutSwapBuffers();
}

static void show_triangle(void) {
    triangle();
    glutSwapBuffers();
}

CASE(no_light_on) {
    start_solid();
    glEnable(GL_LIGHTING);  // error no-light: glEnable(GL_LIGHT0)
    if (!wrong) glEnable(GL_LIGHT0);
    show_cube();
}

CASE(black_light) {
    start_solid();
    glEnable(GL_LIGHTING);  // error no-light: GL_LIGHT1 is black
    glEnable(wrong ? GL_LIGHT1 : GL_LIGHT0);
    show_cube();
}

CASE(color_under_lighting) {
    start_lit();
    if (!wrong) glEnable(GL_COLOR_MATERIAL);
    glColor3f(1, 0, 0);  // error color-ignored: (1, 0, 0)
    show_cube();
}

CASE(no_normals) {
    start_lit();
    glBegin(GL_TRIANGLES);  // error bad-normals: no glNormal
    if (!wrong) glNormal3f(0, 1, 0);
    glVertex3f(0, 0, 1);
    glVertex3f(1, 0, 0);
    glVertex3f(-1, 0, 0);
    glEnd();
    glutSwapBuffers();
}

CASE(scaled_normals) {
    start_lit();
    if (!wrong) glEnable(GL_RESCALE_NORMAL);
    glScalef(2, 2, 2);  // error bad-normals: 0.5 long
    show_cube();
}

CASE(white_on_white) {
    glClearColor(1, 1, 1, 1);
    start_flat();
    if (!wrong) glColor3f(0, 0, 0);
    glRectf(0, 0, 1, 1);  // error same-as-background: (1, 1, 1)
    glutSwapBuffers();
}

CASE(wholly_fogged) {
    start_solid();
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, wrong ? 2 : 10);
    glutSolidCube(1);  // error same-as-background: complete at a distance of 2
    glutSwapBuffers();
}

CASE(only_silhouettes) {
    const float grey[] = {0.5f, 0.5f, 0.5f, 1};
    start_solid();
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, grey);
    glFogf(GL_FOG_DENSITY, wrong ? 2 : 0.1f);
    glutSolidCube(1);  // error same-as-background: density of 2
    glutSwapBuffers();
}

CASE(bytes_as_floats) {
    start_flat();
    wrong ? glColor3f(255, 128, 64) : glColor3ub(255, 128, 64);  // error color-range: comes out as (1, 1, 1)
    show_triangle();
}

CASE(bytes_as_ints) {
    start_flat();
    wrong ? glColor3i(255, 0, 0) : glColor3i(2147483647, 0, 0);  // error color-range: (255, 0, 0) comes out
    show_triangle();
}

CASE(blending_off) {
    start_flat();
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (!wrong) glEnable(GL_BLEND);
    glColor4f(1, 0, 0, 0.5f);  // error blend-off: alpha of 0.5
    show_triangle();
}

CASE(default_factors) {
    start_flat();
    glEnable(GL_BLEND);
    if (!wrong) glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 0, 0, 0.5f);  // error blend-off: GL_ONE and GL_ZERO
    show_triangle();
}

static const GLubyte tiny[] = {255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 0};

static void start_textured(GLenum filter) {
    start_flat();
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
}

static void end_textured(void) {
    for (int i = 0; i < 3; ++i) {
        glTexCoord2i(i / 2, i % 2);
        glVertex2i(i / 2, i % 2);
    }
    glEnd();
    glutSwapBuffers();
}

#define LOAD(width, height, texels) \
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, width, height, 0, GL_RGB, GL_UNSIGNED_BYTE, texels)

CASE(one_mipmap_level) {
    start_textured(wrong ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    LOAD(4, 1, tiny);  // error texture-incomplete: needs 3 mipmap levels
    glBegin(GL_TRIANGLES);
    end_textured();
}

CASE(texture_off) {
    start_textured(GL_LINEAR);
    LOAD(4, 1, tiny);
    if (wrong) glDisable(GL_TEXTURE_2D);
    glBegin(GL_TRIANGLES);  // error texture-not-enabled: 4 x 1 image
    end_textured();
}

CASE(tight_rows) {
    start_textured(GL_LINEAR);
    if (!wrong) glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    LOAD(2, 2, tiny);  // error unpack-alignment: a row of 2 pixels is 6 bytes
    glBegin(GL_TRIANGLES);
    end_textured();
}

/* Its twin pads the rows, as a BMP file does. */
CASE(tight_rows_on_heap) {
    enum { SIDE = 15, PADDED = 48 };
    GLubyte* texels = calloc(SIDE, PADDED);
    for (int i = 0; i < SIDE * SIDE; ++i)
        texels[i / SIDE * (wrong ? 3 * SIDE : PADDED) + i % SIDE * 3] = 25 + i;
    start_textured(GL_LINEAR);
    LOAD(SIDE, SIDE, texels);  // error unpack-alignment: taken to be 48
    free(texels);
    glBegin(GL_TRIANGLES);
    end_textured();
}
