// Bresenham's algorithm picks the pixels nearest to a line with integers alone.
#include <stdlib.h>

#include "../sample.h"

enum { COLUMNS = 40, ROWS = 30 };

static void set_big_pixel(int x, int y) { glRectf(x + 0.1f, y + 0.1f, x + 1, y + 1); }

// `error` says how far the chosen pixel lies from the true line, scaled to stay whole.
static void bresenham(int x, int y, int end_x, int end_y) {
    const int width = abs(end_x - x), height = abs(end_y - y);
    const int step_x = x < end_x ? 1 : -1, step_y = y < end_y ? 1 : -1;
    int error = width - height;
    set_big_pixel(x, y);
    while (x != end_x || y != end_y) {
        const int twice = 2 * error;
        if (twice > -height) {
            error -= height;
            x += step_x;
        }
        if (twice < width) {
            error += width;
            y += step_y;
        }
        set_big_pixel(x, y);
    }
}

static void display(void) {
    const int ends[][2] = {{37, 4}, {37, 13}, {36, 25}, {24, 27}, {13, 27}, {4, 27}};
    glClear(GL_COLOR_BUFFER_BIT);
    view_rectangle(0, COLUMNS, 0, ROWS);
    glColor3fv(WHITE);
    for (int i = 0; i < COLUMNS * ROWS; ++i) set_big_pixel(i % COLUMNS, i / COLUMNS);

    for (int i = 0; i < COUNT(ends); ++i) {
        glColor3fv(palette(i));
        bresenham(2, 2, ends[i][0], ends[i][1]);
    }
    glColor3fv(INK);
    for (int i = 0; i < COUNT(ends); ++i) draw_line(2.55, 2.55, ends[i][0] + 0.55, ends[i][1] + 0.55);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Bresenham's line", GLUT_RGB, GREY);
    glutDisplayFunc(display);
    glutMainLoop();
}
