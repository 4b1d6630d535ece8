/* Oblique projections from C. The front of the cube is true in both; the cabinet view halves its depth. */
#include <GL/glut.h>
#include <chalk/oblique.h>

static void show(int index, const char* caption, double alpha) {
    int side = glutGet(GLUT_WINDOW_WIDTH) / 2;
    glViewport(index * side, 0, side, side);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-1.2, 1.2, -1.2, 1.2, -2, 2);
    chalkOblique(alpha, 30);
    glMatrixMode(GL_MODELVIEW);

    glColor3f(0.95f, 0.8f, 0.35f);
    glutSolidCube(1);
    glColor3f(0.1f, 0.1f, 0.15f);
    glutWireCube(1);
    glRasterPos2f(-1.1f, -1.1f);
    while (*caption) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, *caption++);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    show(0, "cavalier", CHALK_CAVALIER);
    show(1, "cabinet", CHALK_CABINET);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(480, 240);
    glutCreateWindow("Cavalier and cabinet");
    glClearColor(1, 1, 1, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
