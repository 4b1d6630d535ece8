// Flood fill asks the frame buffer what is there, and spreads from a seed a span at a time.
#include "../sample.h"

static int is_blank(int x, int y) {
    GLubyte pixel[4];
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[0] == 255 && pixel[1] == 255 && pixel[2] == 255;
}

static void flood(int x, int y) {
    if (!is_blank(x, y)) return;
    int left = x, right = x + 1;
    while (is_blank(left - 1, y)) --left;
    while (is_blank(right, y)) ++right;
    glRecti(left, y, right, y + 1);
    for (x = left; x < right; ++x) {
        flood(x, y - 1);
        flood(x, y + 1);
    }
}

static void display(void) {
    const int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);
    const int x = width / 2, y = height / 2;
    const double radius = fmin(width, height) * 0.23;
    glClear(GL_COLOR_BUFFER_BIT);
    view_rectangle(0, width, 0, height);

    glColor3fv(INK);
    draw_circle(GL_LINE_LOOP, x, y, 2 * radius);
    for (int angle = 0; angle < 360; angle += 60) {
        draw_circle(GL_LINE_LOOP, x + radius * cosine(angle), y + radius * sine(angle), radius);
    }

    // In a tiny window the seeds would miss their regions.
    for (int i = 0; i < 6 && radius > 20; ++i) {
        glColor3fv(palette(i));
        flood(x + 0.5 * radius * cosine(60 * i), y + 0.5 * radius * sine(60 * i));
        flood(x + 1.6 * radius * cosine(60 * i + 180), y + 1.6 * radius * sine(60 * i + 180));
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Flood fill", GLUT_RGB, WHITE);
    glLineWidth(3);
    glutDisplayFunc(display);
    glutMainLoop();
}
