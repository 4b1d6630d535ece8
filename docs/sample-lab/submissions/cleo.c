/* Does not compile. */
#include <GL/glut.h>

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutDisplayFunc(display);
}
