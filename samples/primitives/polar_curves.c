// GL has no curves: a curve is a polyline with enough vertices.
#include "../sample.h"

static double cardioid(double angle) { return 0.62 * (1 + sine(angle - 180)); }
static double limacon(double angle) { return 0.4 + 0.75 * cosine(angle); }
static double rose(double angle) { return cosine(5 * angle); }
static double spiral(double angle) { return angle / 1800; }
static double flower(double angle) { return cosine(angle * 7 / 4); }
static double butterfly(double angle) { return (exp(sine(angle)) - 2 * cosine(4 * angle)) / 3.6; }

static const struct {
    const char* name;
    double (*radius)(double angle);
    int turns;
} CURVES[] = {{"cardioid", cardioid, 1}, {"limacon", limacon, 1}, {"rose", rose, 1},
              {"spiral", spiral, 5},     {"flower", flower, 4},   {"butterfly", butterfly, 1}};

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < COUNT(CURVES); ++i) {
        use_panel(i, 3, 2);
        view_2d(1.3);
        glTranslatef(0, 0.15f, 0);
        glColor3fv(palette(i));
        glBegin(GL_LINE_STRIP);
        for (int angle = 0; angle <= 360 * CURVES[i].turns; angle += 2) {
            const double radius = CURVES[i].radius(angle);
            glVertex2d(radius * cosine(angle), radius * sine(angle));
        }
        glEnd();
        caption(CURVES[i].name);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Polar curves", GLUT_RGB, NIGHT);
    glutDisplayFunc(display);
    glutMainLoop();
}
