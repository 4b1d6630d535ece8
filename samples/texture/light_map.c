// Two textures on one polygon: small bricks that repeat, times a coarse pool of light that does not.
#include "../sample.h"

enum { SIDE = 32 };

static double brick(int x, int y) { return y % 8 == 0 || (x + y / 8 % 2 * 8) % 16 == 0 ? 0 : 1; }
static double glow(int x, int y) { return exp(-((x - 13) * (x - 13) + (y - 18) * (y - 18)) / 90.0); }

static void load_unit(GLenum unit, double (*pattern)(int, int), const GLfloat* low, const GLfloat* high) {
    GLfloat texels[SIDE][SIDE][3];
    for (int i = 0; i < SIDE * SIDE; ++i) {
        for (int c = 0; c < 3; ++c)
            texels[i / SIDE][i % SIDE][c] = mix(low[c], high[c], pattern(i % SIDE, i / SIDE));
    }
    GLuint texture;
    glGenTextures(1, &texture);
    glActiveTexture(unit);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, SIDE, SIDE, 0, GL_RGB, GL_FLOAT, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
}

static void corner(float s, float t) {
    glMultiTexCoord2f(GL_TEXTURE0, 4 * s, 3 * t);
    glMultiTexCoord2f(GL_TEXTURE1, s, t);
    glVertex2f(4 * s - 2, 3 * t - 1.5f);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_3d(-2.6, 0.3, 5.2);
    glBegin(GL_QUADS);
    corner(0, 0);
    corner(1, 0);
    corner(1, 1);
    corner(0, 1);
    glEnd();
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A light map", GLUT_RGB, NIGHT);
    load_unit(GL_TEXTURE0, brick, GREY, (GLfloat[]){0.7f, 0.33f, 0.22f});
    load_unit(GL_TEXTURE1, glow, (GLfloat[]){0.1f, 0.12f, 0.2f}, (GLfloat[]){0.8f, 0.8f, 0.6f});

    // Doubling the product lets the light brighten the wall as well as darken it.
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_MODULATE);
    glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
    glutDisplayFunc(display);
    glutMainLoop();
}
