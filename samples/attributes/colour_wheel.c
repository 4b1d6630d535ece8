// Hue round the wheel and saturation along its radius. Smooth shading mixes the colours between vertices.
#include "../sample.h"

// Each channel is full for a third of the wheel, off for a third, and ramps in between.
static double channel(double hue, double centre) {
    const double away = fabs(fmod(hue - centre + 540, 360) - 180);
    return fmin(fmax(2 - away / 60, 0), 1);
}

static void use_hue(double hue) { glColor3d(channel(hue, 0), channel(hue, 120), channel(hue, 240)); }

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_2d(1.3);

    glBegin(GL_TRIANGLE_FAN);
    glColor3fv(WHITE);
    glVertex2f(0, 0);
    for (int hue = 0; hue <= 360; hue += 5) {
        use_hue(hue);
        glVertex2d(0.92 * sine(hue), 0.92 * cosine(hue));
    }
    glEnd();

    for (int hue = 0; hue < 360; hue += 15) {
        use_hue(hue);
        draw_circle(GL_POLYGON, 1.1 * sine(hue), 1.1 * cosine(hue), 0.1);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A colour wheel", GLUT_RGB, NIGHT);
    glutDisplayFunc(display);
    glutMainLoop();
}
