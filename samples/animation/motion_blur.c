// A shutter stays open for a while. The accumulation buffer averages the moments of one frame.
#include "../sample.h"

enum { MOMENTS = 12 };

static void draw_pinwheel(double time) {
    glColor3fv(INK);
    glRectf(-0.03f, -2, 0.03f, 0);
    glRotated(-150 * time, 0, 0, 1);
    glBegin(GL_TRIANGLES);
    for (int blade = 0; blade < 6; ++blade) {
        glColor3fv(palette(blade));
        glVertex2f(0, 0);
        glVertex2d(cosine(60 * blade), sine(60 * blade));
        glVertex2d(0.62 * cosine(60 * blade + 42), 0.62 * sine(60 * blade + 42));
    }
    glEnd();
    glColor3fv(INK);
    draw_circle(GL_POLYGON, 0, 0, 0.08);
}

static void display(void) {
    const double now = seconds(), shutter = 0.1;
    glClear(GL_ACCUM_BUFFER_BIT);
    for (int moment = 0; moment < MOMENTS; ++moment) {
        glClear(GL_COLOR_BUFFER_BIT);
        view_2d(1.2);
        glTranslatef(0, 0.1f, 0);
        draw_pinwheel(now - shutter * moment / MOMENTS);
        glAccum(GL_ACCUM, 1.0f / MOMENTS);
    }
    glAccum(GL_RETURN, 1);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Motion blur", GLUT_ACCUM, PAPER);
    glutIdleFunc(glutPostRedisplay);
    glutDisplayFunc(display);
    glutMainLoop();
}
