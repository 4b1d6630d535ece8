// Six ways to combine a new colour with the one that is already there.
#include "../sample.h"

static const struct {
    const char* name;
    const GLfloat* ground;
    GLenum equation, source, destination;
} MODES[] = {
    {"over", WHITE, GL_FUNC_ADD, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA},
    {"add", BLACK, GL_FUNC_ADD, GL_ONE, GL_ONE},
    {"multiply", WHITE, GL_FUNC_ADD, GL_DST_COLOR, GL_ZERO},
    {"lighten", BLACK, GL_MAX, GL_ONE, GL_ONE},
    {"subtract", WHITE, GL_FUNC_REVERSE_SUBTRACT, GL_ONE, GL_ONE},
    {"constant colour", BLACK, GL_FUNC_ADD, GL_CONSTANT_COLOR, GL_ONE},
};

static void display(void) {
    const GLfloat lights[][4] = {{1, 0.2f, 0.2f, 0.6f}, {0.2f, 0.9f, 0.2f, 0.6f}, {0.2f, 0.3f, 1, 0.6f}};
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < COUNT(MODES); ++i) {
        use_panel(i, 3, 2);
        view_2d(1.1);
        glTranslatef(0, 0.1f, 0);
        glColor3fv(MODES[i].ground);
        glRectf(-1, -1, 1, 1);

        glEnable(GL_BLEND);
        glBlendEquation(MODES[i].equation);
        glBlendFunc(MODES[i].source, MODES[i].destination);
        for (int disc = 0; disc < 3; ++disc) {
            glColor4fv(lights[disc]);
            draw_circle(GL_POLYGON, 0.35 * sine(120 * disc), 0.35 * cosine(120 * disc) - 0.08, 0.55);
        }
        glDisable(GL_BLEND);
        caption(MODES[i].name);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Blend modes", GLUT_RGB, GREY);
    glBlendColor(0.9f, 0.6f, 0.3f, 1);
    glutDisplayFunc(display);
    glutMainLoop();
}
