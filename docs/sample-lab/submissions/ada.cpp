// Right, by another method and in Visual Studio's dialect.
#include <gl\glut.h>
#include <windows.h>

int x1 = 180, y1 = 110;

void draw() {
    glClearColor(1, 1, 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3ub(0, 0, 152);
    glBegin(GL_POINTS);
    for (float t = 0; t < 1; t += 0.002f) glVertex2i(20 + t * (x1 - 20), 20 + t * (y1 - 20));
    glEnd();
    glFlush();
}

void main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitWindowSize(200, 200);
    glutCreateWindow("Ada");
    glOrtho(0, 200, 0, 200, -1, 1);
    glutDisplayFunc(draw);
    glutMouseFunc([](int, int, int x, int y) { x1 = x, y1 = 199 - y, draw(); });
    glutMainLoop();
}
