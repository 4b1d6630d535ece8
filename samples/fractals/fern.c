// Barnsley's fern: one point hops about under four affine maps, chosen at random.
#include "../sample.h"

// x' = ax + by, and y' = cx + dy + rise.
static const struct {
    double chance, a, b, c, d, rise;
} MAPS[] = {
    {0.01, 0, 0, 0, 0.16, 0},               // the stem
    {0.07, 0.2, -0.26, 0.23, 0.22, 1.6},    // the lowest leaflet on the left
    {0.07, -0.15, 0.28, 0.26, 0.24, 0.44},  // the lowest on the right
    {0.85, 0.85, 0.04, -0.04, 0.85, 1.6},   // all the rest
};

static void display(void) {
    uint32_t random = 1;
    double x = 0, y = 0;
    glClear(GL_COLOR_BUFFER_BIT);
    view_2d(4.3);
    glRotatef(-58, 0, 0, 1);
    glTranslatef(-1.0f, -5.2f, 0);

    glBegin(GL_POINTS);
    for (int hop = 0; hop < 50000; ++hop) {
        int i = 0;
        for (double roll = next_random(&random); i < 3 && roll >= MAPS[i].chance; ++i) roll -= MAPS[i].chance;
        const double next_x = MAPS[i].a * x + MAPS[i].b * y;
        y = MAPS[i].c * x + MAPS[i].d * y + MAPS[i].rise;
        x = next_x;
        use_mixed_colour(GREEN, YELLOW, y * y / 100);
        glVertex2d(x, y);
    }
    glEnd();
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Barnsley's fern", GLUT_RGB, NIGHT);
    glutDisplayFunc(display);
    glutMainLoop();
}
