// Mountains by midpoint displacement: halve the grid, nudge each new point, and halve the nudge.
#include "../sample.h"

enum { CELLS = 64 };

static double heights[CELLS + 1][CELLS + 1];

static void raise_mountains(uint32_t random) {
    heights[CELLS / 2][CELLS / 2] = 1.35;
    for (int step = CELLS / 4; step >= 1; step /= 2) {
        for (int z = 0; z <= CELLS; z += step) {
            for (int x = 0; x <= CELLS; x += step) {
                // A new point lies midway between two old ones: along a row, a column or a diagonal.
                const int dx = x % (2 * step), dz = z % (2 * step);
                if (dx == 0 && dz == 0) continue;
                const double nudge = (next_random(&random) - 0.5) * step / 21;
                heights[z][x] = (heights[z - dz][x - dx] + heights[z + dz][x + dx]) / 2 + nudge;
            }
        }
    }
}

// The sea hides whatever is below zero.
static Point ground(int x, int z) {
    return (Point){4.0 * x / CELLS - 2, fmax(heights[z][x] - 0.2, 0), 4.0 * z / CELLS - 2};
}

static void draw_facet(Point a, Point b, Point c) {
    const double height = (a.y + b.y + c.y) / 3;
    glColor3fv(height == 0     ? BLUE
               : height < 0.06 ? YELLOW
               : height < 0.45 ? GREEN
               : height < 0.8  ? GREY
                               : WHITE);
    send_normal(a, b, c);
    glVertex3d(a.x, a.y, a.z);
    glVertex3d(b.x, b.y, b.z);
    glVertex3d(c.x, c.y, c.z);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(3.2, 3.4, 5.9);
    glBegin(GL_TRIANGLES);
    for (int z = 0; z < CELLS; ++z) {
        for (int x = 0; x < CELLS; ++x) {
            draw_facet(ground(x, z), ground(x, z + 1), ground(x + 1, z + 1));
            draw_facet(ground(x, z), ground(x + 1, z + 1), ground(x + 1, z));
        }
    }
    glEnd();
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Fractal mountains", GLUT_DEPTH, NIGHT);
    switch_on_light();
    raise_mountains(11);
    glutDisplayFunc(display);
    glutMainLoop();
}
