// Every leaf is a square. The alpha test throws away the rest, so they can be drawn in any order.
#include "../sample.h"

enum { SIDE = 64 };

static void load_leaf(void) {
    static GLfloat texels[SIDE][SIDE][2];
    for (int row = 0; row < SIDE; ++row) {
        for (int column = 0; column < SIDE; ++column) {
            const double x = fabs((column + 0.5) / SIDE * 2 - 1), y = (row + 0.5) / SIDE;
            const double half_width = 0.55 * sine(180 * pow(y, 0.75)) - 0.04;
            const int is_vein = x < 0.03 || fmod(y - 0.4 * x + 1, 0.16) < 0.025;
            texels[row][column][0] = is_vein ? 0.7f : 1;
            texels[row][column][1] = 0.5 + 4 * (half_width - x);
        }
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, SIDE, SIDE, 0, GL_LUMINANCE_ALPHA, GL_FLOAT, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

static void display(void) {
    uint32_t random = 7;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_2d(1.5);
    for (int leaf = 0; leaf < 36; ++leaf) {
        glLoadIdentity();
        glRotatef(10 * leaf, 0, 0, 1);
        glTranslated(mix(0.75, 1.15, next_random(&random)), 0, 0);
        glTranslated(0, 0, next_random(&random) - 0.5);
        glRotated(mix(-70, 20, next_random(&random)), 0, 0, 1);
        glColor3fv(palette(leaf % 4));
        draw_textured_square(0.38, 0, 1);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Cut-out leaves", GLUT_DEPTH, NIGHT);
    load_leaf();
    glEnable(GL_TEXTURE_2D);
    glAlphaFunc(GL_GREATER, 0.5f);
    glEnable(GL_ALPHA_TEST);
    glutDisplayFunc(display);
    glutMainLoop();
}
