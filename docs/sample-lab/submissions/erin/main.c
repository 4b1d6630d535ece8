#include <GL/glut.h>

#include "line.h"

int point_x = 180, point_y = 110;

void redraw(void) {
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    line_to(point_x, point_y);
    glFinish();
}

void press(int button, int state, int x, int y) {
    point_x = x;
    point_y = glutGet(GLUT_WINDOW_HEIGHT) - y;
    glutPostRedisplay();
}

int main(int argc, char** argv) {
    glutInitWindowSize(200, 200);
    glutInit(&argc, argv);
    glutCreateWindow("Erin");
    gluOrtho2D(-0.5, 199.5, -0.5, 199.5);
    glutDisplayFunc(redraw);
    glutMouseFunc(press);
    glutMainLoop();
}
