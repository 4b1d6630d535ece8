// A one-dimensional texture paints hills by height. GL generates the coordinate from a plane equation.
#include "../sample.h"

enum { TEXELS = 128, BAND = 16 };

static double hill(double x, double z, double width) { return exp(-(x * x + z * z) / width); }

static Point land(double u, double v) {
    const double x = mix(-2, 2, u), z = mix(2, -2, v);
    return (Point){
        x,
        1.4 * hill(x + 0.6, z + 0.6, 0.7) + 0.85 * hill(x - 0.9, z, 0.45) + 0.5 * hill(x + 0.3, z - 1, 0.35),
        z};
}

static void load_bands(void) {
    const GLubyte bands[][3] = {{70, 140, 210}, {235, 220, 160}, {130, 190, 110}, {80, 160, 95},
                                {170, 165, 90}, {175, 130, 85},  {160, 150, 150}, {250, 250, 250}};
    GLubyte texels[TEXELS][3];
    for (int i = 0; i < TEXELS; ++i) {
        for (int c = 0; c < 3; ++c) texels[i][c] = bands[i / BAND][c] / (i % BAND == BAND - 1 ? 2 : 1);
    }
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, TEXELS, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(2.4, 4.4, 5.6);
    draw_surface(land, 64, 64);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A contour map", GLUT_DEPTH, NIGHT);
    switch_on_light();
    load_bands();
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, (GLfloat[]){0, 0.66f, 0, 0.03f});
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_1D);
    glutDisplayFunc(display);
    glutMainLoop();
}
