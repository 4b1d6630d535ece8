/* A course program that says whose GL it got, and what that drew. */
#include <GL/glut.h>
#include <stdio.h>

static void display(void) {
    unsigned char pixel[4];
    gluOrtho2D(0, 1, 0, 1);
    glColor3ub(10, 20, 30);
    glRectf(0, 0, 1, 1);
    glReadPixels(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("%.7s drew %d %d %d\n", glGetString(GL_RENDERER), pixel[0], pixel[1], pixel[2]);
    glFlush();
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutCreateWindow("lab");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
