// Squash and stretch, with the last few frames left on show. A timer advances the animation.
#include "../sample.h"

enum { MILLISECONDS_PER_FRAME = 33, FRAMES_PER_BOUNCE = 16, TRAIL = 38 };

static int frame = TRAIL + 3;

static void draw_ball_at(int when) {
    const double phase = (double)(when % FRAMES_PER_BOUNCE) / FRAMES_PER_BOUNCE;
    const double height = 4 * phase * (1 - phase);
    const double stretch = phase == 0 ? 0.6 : 1.3 - 0.3 * height;

    glPushMatrix();
    glTranslated(when % 46 * 0.085 + 0.1, 2 * height + 0.15 * stretch, 0);
    // What it gains in height it loses in width, so it seems to keep its bulk.
    glScaled(1 / stretch, stretch, 1);
    draw_circle(GL_POLYGON, 0, 0, 0.15);
    glPopMatrix();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_rectangle(0, 4, -0.35, 2.65);
    glColor3fv(INK);
    glRectf(0, -0.35f, 4, 0);
    for (int age = TRAIL; age >= 0; --age) {
        glColor4f(RED[0], RED[1], RED[2], age == 0 ? 1 : 0.45f - 0.01f * age);
        draw_ball_at(frame - age);
    }
    glutSwapBuffers();
}

// A timer fires once, so it has to set the next one.
static void on_timer(int value) {
    ++frame;
    glutPostRedisplay();
    glutTimerFunc(MILLISECONDS_PER_FRAME, on_timer, value);
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A bouncing ball", GLUT_RGB, PAPER);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glutTimerFunc(MILLISECONDS_PER_FRAME, on_timer, 0);
    glutDisplayFunc(display);
    glutMainLoop();
}
