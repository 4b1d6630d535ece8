// Koch's snowflake: the middle third of every side gives way to two sides of a triangle, again and again.
#include "../sample.h"

// Draws from the origin to (1, 0), and leaves the origin there.
static void draw_side(int depth) {
    const float turns[] = {-60, 120, -60, 0};
    if (depth == 0) {
        draw_line(0, 0, 1, 0);
    } else {
        glPushMatrix();
        glScalef(1 / 3.0f, 1 / 3.0f, 1);
        for (int i = 0; i < 4; ++i) {
            draw_side(depth - 1);
            glRotatef(turns[i], 0, 0, 1);
        }
        glPopMatrix();
    }
    glTranslatef(1, 0, 0);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int depth = 0; depth < 5; ++depth) {
        view_2d(2.9 / (depth + 0.7));
        glColor3fv(palette(depth));
        glTranslated(-0.5, -sqrt(3) / 6, 0);
        for (int side = 0; side < 3; ++side) {
            draw_side(depth);
            glRotatef(120, 0, 0, 1);
        }
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Koch's snowflake", GLUT_RGB, NIGHT);
    glutDisplayFunc(display);
    glutMainLoop();
}
