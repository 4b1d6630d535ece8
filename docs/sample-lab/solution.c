/* A line from (20, 20) to the last click, plotted point by point. */
#include <GL/glut.h>
#include <math.h>

static int end_x = 180, end_y = 110;

static void display(void) {
    const int dx = end_x - 20, dy = end_y - 20;
    const int steps = abs(dx) > abs(dy) ? abs(dx) : abs(dy);
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_POINTS);
    for (int i = 0; i < steps; ++i)
        glVertex2d(round(20 + 1.0 * dx * i / steps), round(20 + 1.0 * dy * i / steps));
    glEnd();
    glFlush();
}

static void mouse(int button, int state, int x, int y) {
    if (button != GLUT_LEFT_BUTTON || state != GLUT_DOWN) return;
    end_x = x;
    end_y = 200 - y;
    glutPostRedisplay();
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitWindowSize(200, 200);
    glutCreateWindow("Lab 1");
    glClearColor(1, 1, 1, 1);
    glColor3f(0, 0, 0.6f);
    gluOrtho2D(0, 200, 0, 200);
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutMainLoop();
}
