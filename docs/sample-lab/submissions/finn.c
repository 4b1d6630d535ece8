/* Crashes. */
#include <GL/glut.h>

int* points;

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    points[0] = 20;
}
