// A square seen in perspective: the smallest program that uses the whole viewing pipeline.
#include <GL/glut.h>

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);

    glColor3f(0, 1, 0);
    glPolygonMode(GL_FRONT, GL_FILL);
    glPolygonMode(GL_BACK, GL_LINE);

    // Counterclockwise as seen from +z, so that side is the front.
    glBegin(GL_QUADS);
    glVertex3f(0, 0, 0);
    glVertex3f(100, 0, 0);
    glVertex3f(100, 100, 0);
    glVertex3f(0, 100, 0);
    glEnd();

    glFlush();
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_SINGLE | GLUT_RGB);
    glutInitWindowSize(600, 600);
    glutCreateWindow("A square in perspective");
    glClearColor(1, 1, 1, 0);

    // The view volume: a window on the near plane, then the distances to the near and far planes.
    glMatrixMode(GL_PROJECTION);
    glFrustum(-40, 40, -60, 60, 25, 125);

    // The camera: where it is, what it looks at, and which way is up. Move it to z = -50 to see the back.
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(100, 50, 50, 50, 50, 0, 0, 1, 0);

    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
