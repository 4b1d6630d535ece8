// A sweep: a circle that grows as it travels along a spiral.
#include "../sample.h"

static Point shell(double u, double v) {
    const double turn = 1700 * u, around = 360 * v;
    const double size = exp(3.1 * (u - 1));
    const double tube = 0.82 * size * (1 + 0.035 * sine(14 * turn));
    const double out = 0.8 * size + tube * cosine(around);
    return (Point){out * sine(turn), 2.3 - 3.1 * size + 1.15 * tube * sine(around), out * cosine(turn)};
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(0, 0.5, 6.6);
    glRotatef(-50, 0, 0, 1);
    glRotatef(10, 0, 1, 0);
    glColor3f(1, 0.78f, 0.6f);
    draw_surface(shell, 520, 24);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A seashell", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glutDisplayFunc(display);
    glutMainLoop();
}
