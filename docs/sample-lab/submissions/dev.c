/* Never stops: x steps over 181. */
#include <GL/glut.h>

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutCreateWindow("Dev");
    glBegin(GL_POINTS);
    for (unsigned x = 20; x != 181; x += 2) continue;
    glEnd();
}
