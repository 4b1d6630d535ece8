/* Forgets that the mouse counts y from the top. */
#include <GL/glut.h>

float to[2] = {180, 110};

void paint(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_POINTS);
    for (int i = 0; i < 400; i++) glVertex2f(20 + (to[0] - 20) * i / 400, 20 + (to[1] - 20) * i / 400);
    glEnd();
    glFlush();
}

void click(int button, int state, int x, int y) {
    to[0] = x, to[1] = y;
    paint();
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitWindowSize(200, 200);
    glutCreateWindow("Ben");
    glutMouseFunc(click);
    glutDisplayFunc(paint);
    gluOrtho2D(0, 200, 0, 200);
    glColor3d(0, 0, 0.6);
    glClearColor(1, 1, 1, 1);
    glutMainLoop();
}
