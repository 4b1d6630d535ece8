// Hidden lines removed: the faces are filled with the background's colour, a little behind their own edges.
#include "../sample.h"

static Point ripple(double u, double v) {
    const double x = mix(-2, 2, u), z = mix(2, -2, v), distance = sqrt(x * x + z * z);
    return (Point){x, 1.3 * cosine(290 * distance) * exp(-0.95 * distance), z};
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(3.8, 4, 5.9);
    glTranslatef(0, 0.2f, 0);

    // Without the offset, a face and its edges would fight over the same depths.
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
    glColor3fv(PAPER);
    draw_surface(ripple, 36, 36);

    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glColor3fv(INK);
    draw_surface(ripple, 36, 36);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Hidden lines", GLUT_DEPTH, PAPER);
    glutDisplayFunc(display);
    glutMainLoop();
}
