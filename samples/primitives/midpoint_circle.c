// The midpoint algorithm works out one eighth of a circle, and symmetry gives the rest.
#include "../sample.h"

static void plot_eight(int centre_x, int centre_y, int x, int y) {
    for (int quarter = 0; quarter < 4; ++quarter) {
        const int across = quarter & 1 ? -1 : 1, up = quarter & 2 ? -1 : 1;
        glVertex2i(centre_x + across * x, centre_y + up * y);
        glVertex2i(centre_x + across * y, centre_y + up * x);
    }
}

// `decision` is negative while the point midway between the next two candidates is inside the circle.
static void midpoint_circle(int centre_x, int centre_y, int radius) {
    int decision = 1 - radius;
    glBegin(GL_POINTS);
    for (int x = 0, y = radius; x <= y; ++x) {
        plot_eight(centre_x, centre_y, x, y);
        if (decision >= 0) decision -= 2 * --y;
        decision += 2 * x + 3;
    }
    glEnd();
}

static void display(void) {
    const int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);
    glClear(GL_COLOR_BUFFER_BIT);
    view_rectangle(0, width, 0, height);
    for (int i = 0; i < 24; ++i) {
        glColor3fv(palette(i / 4));
        midpoint_circle(width / 2 + lround(60 * cosine(15 * i)), height / 2 + lround(60 * sine(15 * i)), 78);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Midpoint circles", GLUT_RGB, NIGHT);
    glutDisplayFunc(display);
    glutMainLoop();
}
