/* With any argument, the window is single-buffered. */
#include <GL/glut.h>

#include "scene.h"

static void display(void) {
    draw_scene();
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DEPTH | (argc > 1 ? GLUT_SINGLE : GLUT_DOUBLE));
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(200, 200);
    glutCreateWindow("client");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
