// Shapes carved from one block of wood: a three-dimensional texture has no seams to hide.
#include "../sample.h"

enum { SIDE = 64, LENGTH = 16 };

// Growth rings round the block's long axis, which wander a little.
static void load_wood(void) {
    static GLubyte texels[LENGTH][SIDE][SIDE][3];
    for (int i = 0; i < LENGTH * SIDE * SIDE; ++i) {
        const int x = i % SIDE, y = i / SIDE % SIDE, z = i / (SIDE * SIDE);
        const double dx = x - 24 + 1.5 * sine(30 * z), dy = y - 36 + sine(14 * x);
        const double late = pow(0.5 + 0.5 * sine(75 * sqrt(dx * dx + dy * dy)), 2);
        texels[z][y][x][0] = mix(235, 165, late);
        texels[z][y][x][1] = mix(180, 105, late);
        texels[z][y][x][2] = mix(115, 55, late);
    }
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, SIDE, SIDE, LENGTH, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(2.2, 2.6, 5.6);
    glTranslatef(-1.15f, 0, 0);
    glutSolidCube(1.6);
    glTranslatef(2.3f, 0, 0);
    glutSolidSphere(1, 48, 32);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Solid wood", GLUT_DEPTH, NIGHT);
    switch_on_light();
    load_wood();
    glEnable(GL_TEXTURE_3D);
    for (int axis = 0; axis < 3; ++axis) {
        GLfloat plane[] = {0, 0, 0, 0.5f};
        plane[axis] = 0.45f;
        glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
        glTexGenfv(GL_S + axis, GL_OBJECT_PLANE, plane);
        glEnable(GL_TEXTURE_GEN_S + axis);
    }
    glutDisplayFunc(display);
    glutMainLoop();
}
