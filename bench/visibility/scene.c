/* The benchmark's frame: glutSolidTeapot, or with an argument two crossed tori of about that many triangles.
 */
#include <GL/glut.h>
#include <math.h>
#include <stdlib.h>

static int triangles;

static void display(void) {
    const int rings = (int)lround(sqrt(triangles / 4.0));
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(1.5, 2, 4.5, 0, 0, 0, 0, 1, 0);
    if (triangles == 0) {
        glutSolidTeapot(1);
    } else {
        glutSolidTorus(0.4, 1.1, rings, rings);
        glRotatef(70, 1, 0, 0.3f);
        glutSolidTorus(0.4, 1.1, rings, rings);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    triangles = argc > 1 ? atoi(argv[1]) : 0;
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(600, 600);
    glutCreateWindow("Visibility");
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(40, 1, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
