// A lens sees from many points at once. This picture is the average of views that agree only at one depth.
#include "../sample.h"

enum { VIEWS = 16, VALUES = WIDTH * HEIGHT * 3 };

// Moves the eye across the lens, and skews the frustum so that the plane in focus stays where it was.
static void view_from_lens(double x, double y) {
    const double focus = 8, top = 0.22, right = top * viewport_aspect();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-right - x / focus, right - x / focus, -top - y / focus, top - y / focus, 1, 40);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(-x, -y, -focus);
    glRotatef(14, 1, 0, 0);
}

static void display(void) {
    static GLfloat picture[VALUES], average[VALUES];
    glViewport(0, 0, WIDTH, HEIGHT);
    for (int view = 0; view < VIEWS; ++view) {
        const double radius = 0.22 * sqrt((view + 0.5) / VIEWS), angle = 137.5 * view;
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        view_from_lens(radius * cosine(angle), radius * sine(angle));
        for (int i = 0; i < 6; ++i) {
            glColor3fv(palette(i));
            draw_ball(0.95 * (i - 1.3), -0.1, 2.4 * (1 - i), 0.55);
        }
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_FLOAT, picture);
        for (int i = 0; i < VALUES; ++i) average[i] += (picture[i] - average[i]) / (view + 1);
    }
    glWindowPos2i(0, 0);
    glDrawPixels(WIDTH, HEIGHT, GL_RGB, GL_FLOAT, average);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Depth of field", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glutDisplayFunc(display);
    glutMainLoop();
}
