// Exclusive or flips the bits that it draws over, so overlapping discs cancel one another.
#include "../sample.h"

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_2d(1);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    for (int ring = 1; ring <= 11; ++ring) {
        glColor3ub(230, 110, 30);
        draw_circle(GL_POLYGON, -0.33, 0, 0.083 * ring);
        glColor3ub(30, 110, 200);
        draw_circle(GL_POLYGON, 0.33, 0, 0.083 * ring);
    }
    glDisable(GL_COLOR_LOGIC_OP);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Logic operations", GLUT_RGB, BLACK);
    glutDisplayFunc(display);
    glutMainLoop();
}
