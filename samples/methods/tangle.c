/* An ordinary GL program that no simple sort can draw: three planks overlap in a cycle, and a cone pierces a
 * cube. Run it with --visibility METHOD. The arrow keys turn it. */
#include <GL/glut.h>

static float turn = 0, tilt = 0;

static void plank(float angle, float red, float green, float blue) {
    glPushMatrix();
    glRotatef(angle, 0, 0, 1);
    glTranslatef(0, -1.15f, 0);
    glRotatef(12, 0, 1, 0);
    glScalef(5, 0.45f, 0.2f);
    glColor3f(red, green, blue);
    glutSolidCube(1);
    glPopMatrix();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0.8, 1.2, 10, 0, 0.5, 0, 0, 1, 0);
    glRotatef(tilt, 1, 0, 0);
    glRotatef(turn, 0, 1, 0);

    plank(0, 0.85f, 0.25f, 0.2f);
    plank(120, 0.25f, 0.65f, 0.35f);
    plank(240, 0.2f, 0.45f, 0.85f);

    glRotatef(35, 1, 1, 0);
    glColor3f(0.95f, 0.8f, 0.35f);
    glutSolidCube(0.9);
    glRotatef(70, 0, 1, 0);
    glTranslatef(0, 0, -1);
    glColor3f(0.7f, 0.4f, 0.8f);
    glutSolidCone(0.45, 2.6, 10, 1);
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(32, (double)width / (height > 0 ? height : 1), 4, 16);
    glMatrixMode(GL_MODELVIEW);
}

static void special(int key, int x, int y) {
    (void)x;
    (void)y;
    turn += 5 * ((key == GLUT_KEY_RIGHT) - (key == GLUT_KEY_LEFT));
    tilt += 5 * ((key == GLUT_KEY_DOWN) - (key == GLUT_KEY_UP));
    glutPostRedisplay();
}

int main(int argc, char** argv) {
    static const GLfloat light[] = {-1, 2, 4, 0};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(320, 320);
    glutCreateWindow("Tangle");
    glClearColor(1, 1, 1, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glEnable(GL_COLOR_MATERIAL);
    glLightfv(GL_LIGHT0, GL_POSITION, light);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutSpecialFunc(special);
    glutMainLoop();
    return 0;
}
