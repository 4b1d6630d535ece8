// The RGB colour cube from vertex arrays: eight vertices, stored once and shared by six faces.
#include "../sample.h"

// Bits 0, 1 and 2 of a corner's number are its x, y and z. They are its red, green and blue as well.
static const GLfloat CORNERS[][3] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0},
                                     {0, 0, 1}, {1, 0, 1}, {0, 1, 1}, {1, 1, 1}};
static const GLubyte FACES[][4] = {{7, 6, 4, 5}, {7, 5, 1, 3}, {7, 3, 2, 6},
                                   {0, 2, 3, 1}, {0, 4, 6, 2}, {0, 1, 5, 4}};

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(2.1, 1.5, 2.3);
    glTranslatef(-0.5f, -0.45f, -0.5f);
    glDrawElements(GL_QUADS, 4 * COUNT(FACES), GL_UNSIGNED_BYTE, FACES);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Vertex arrays", GLUT_DEPTH, NIGHT);
    glVertexPointer(3, GL_FLOAT, 0, CORNERS);
    glColorPointer(3, GL_FLOAT, 0, CORNERS);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glutDisplayFunc(display);
    glutMainLoop();
}
