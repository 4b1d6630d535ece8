// On every square stands a right triangle, and on its other two sides stand smaller squares.
#include "../sample.h"

enum { DEPTH = 10, LEAN = 38 };

static void draw_branch(int depth) {
    use_mixed_colour((GLfloat[]){0.45f, 0.26f, 0.16f}, GREEN, (double)depth / DEPTH);
    glRectf(0, 0, 1, 1);
    if (depth == DEPTH) return;

    glPushMatrix();
    glTranslatef(0, 1, 0);
    glRotatef(LEAN, 0, 0, 1);
    glPushMatrix();
    glScaled(cosine(LEAN), cosine(LEAN), 1);
    draw_branch(depth + 1);
    glPopMatrix();

    glTranslated(cosine(LEAN), 0, 0);
    glRotatef(-90, 0, 0, 1);
    glScaled(sine(LEAN), sine(LEAN), 1);
    draw_branch(depth + 1);
    glPopMatrix();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_2d(2.55);
    glTranslatef(-0.1f, -2.15f, 0);
    draw_branch(0);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A Pythagoras tree", GLUT_RGB, PAPER);
    glutDisplayFunc(display);
    glutMainLoop();
}
