// Display lists as a turtle's commands: glCallLists reads a string, and each character names a list.
#include <string.h>

#include "../sample.h"

enum { LEVELS = 5, SIDE = 1 << LEVELS };

static int steps_taken;

static void compile_commands(void) {
    glNewList('F', GL_COMPILE);
    glRectf(-0.25f, -0.25f, 1.25f, 0.25f);
    glTranslatef(1, 0, 0);
    glEndList();

    for (const char* turn = "LR"; *turn; ++turn) {
        glNewList(*turn, GL_COMPILE);
        glRotatef(*turn == 'L' ? 90 : -90, 0, 0, 1);
        glEndList();
    }
}

// In a rule, a and b stand for smaller copies of the curve, one the mirror image of the other.
static void follow(const char* rule, int levels) {
    while (levels > 0 && *rule) {
        const int commands = strcspn(rule, "ab");
        const double progress = 5.0 * steps_taken / (SIDE * SIDE);
        use_mixed_colour(palette(progress), palette(progress + 1), fmod(progress, 1));
        glCallLists(commands, GL_UNSIGNED_BYTE, rule);
        steps_taken += memchr(rule, 'F', commands) != NULL;

        rule += commands;
        if (*rule) follow(*rule++ == 'a' ? "LbFRaFaRFbL" : "RaFLbFbLFaR", levels - 1);
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_2d(SIDE / 2.0 + 2.75);
    glTranslatef(0.5f - SIDE / 2.0f, 0.5f - SIDE / 2.0f, 0);
    steps_taken = 0;
    follow("a", LEVELS + 1);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Hilbert's curve", GLUT_RGB, NIGHT);
    compile_commands();
    glutDisplayFunc(display);
    glutMainLoop();
}
