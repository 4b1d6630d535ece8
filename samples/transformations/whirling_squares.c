// Transformations pile up: each square is the last one, turned a little and shrunk to fit inside it.
#include "../sample.h"

static void draw_whirl(double turn, const GLfloat* colour) {
    const double shrink = 1 / (cosine(turn) + fabs(sine(turn)));
    for (int i = 0; i < 30; ++i) {
        use_mixed_colour(i % 2 ? NIGHT : colour, PAPER, i / 45.0);
        glRectf(-1, -1, 1, 1);
        glRotated(turn, 0, 0, 1);
        glScaled(shrink, shrink, 1);
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < 12; ++i) {
        use_panel(i, 4, 3);
        view_rectangle(-1, 1, -1, 1);
        const int diagonal = i % 4 + i / 4;
        draw_whirl(diagonal % 2 ? 8 : -8, palette(diagonal));
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Whirling squares", GLUT_RGB, NIGHT);
    glutDisplayFunc(display);
    glutMainLoop();
}
