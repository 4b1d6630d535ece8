// A Catmull-Rom spline passes through its points. Turned about an axis, this one makes a vase.
#include "../sample.h"

// Radii at equal steps up the vase. The first and the last only set the slopes at the ends.
static const double RADII[] = {0.9, 0.45, 0.62, 0.95, 1, 0.62, 0.3, 0.32, 0.55, 0.9};

enum { SPANS = COUNT(RADII) - 3 };

static double radius_at(double v) {
    const int span = fmin(v * SPANS, SPANS - 1);
    const double t = v * SPANS - span, *p = RADII + span;
    const double slope_in = (p[2] - p[0]) / 2, slope_out = (p[3] - p[1]) / 2, rise = p[2] - p[1];
    return p[1] +
           t * (slope_in + t * (3 * rise - 2 * slope_in - slope_out + t * (slope_in + slope_out - 2 * rise)));
}

static Point vase(double u, double v) {
    return (Point){radius_at(v) * sine(360 * u), mix(-1.6, 1.6, v), radius_at(v) * cosine(360 * u)};
}

static void draw_profile(GLenum mode, int steps) {
    glBegin(mode);
    for (int i = 0; i <= steps; ++i)
        glVertex2d(radius_at((double)i / steps), mix(-1.6, 1.6, (double)i / steps));
    glEnd();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(0, 2, 6.4);
    glTranslatef(-1.8f, 0, 0);
    glDisable(GL_LIGHTING);
    glColor3fv(RED);
    draw_profile(GL_POINTS, SPANS);
    glColor3fv(INK);
    draw_profile(GL_LINE_STRIP, 60);
    draw_line(0, -1.8, 0, 1.8);

    glTranslatef(2.7f, 0, 0);
    glEnable(GL_LIGHTING);
    glColor3fv(BLUE);
    draw_surface(vase, 48, 56);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A turned vase", GLUT_DEPTH, PAPER);
    switch_on_light();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glPointSize(7);
    glutDisplayFunc(display);
    glutMainLoop();
}
