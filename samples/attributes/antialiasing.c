// Jagged lines, beside smooth ones whose alpha says how much of each pixel they cover.
#include "../sample.h"

static void draw_sunburst(void) {
    for (int ray = 0; ray < 18; ++ray) {
        const double x = cosine(20 * ray + 8), y = sine(20 * ray + 8);
        glColor3fv(palette(ray / 3));
        draw_line(0.1 * x, 0.1 * y, x, y);
    }
}

// Copies a patch from the right of the sunburst to the space below it, five times as large.
static void magnify(int panel) {
    const int width = glutGet(GLUT_WINDOW_WIDTH) / 2, height = glutGet(GLUT_WINDOW_HEIGHT) / 2;
    GLubyte patch[24][32][4];
    glReadPixels(panel * width + width / 2 + 10, height * 3 / 2 - 12, 32, 24, GL_RGBA, GL_UNSIGNED_BYTE,
                 patch);
    glWindowPos2i(panel * width + width / 2 - 80, 24);
    glPixelZoom(5, 5);
    glDrawPixels(32, 24, GL_RGBA, GL_UNSIGNED_BYTE, patch);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int panel = 0; panel < 2; ++panel) {
        use_panel(panel, 2, 2);
        view_2d(1.1);
        glPushAttrib(GL_ENABLE_BIT);
        if (panel == 1) {
            glEnable(GL_LINE_SMOOTH);
            glEnable(GL_BLEND);
        }
        draw_sunburst();
        glPopAttrib();

        magnify(panel);
        use_panel(panel + 2, 2, 2);
        caption(panel == 0 ? "aliased" : "antialiased");
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Antialiasing", GLUT_RGB, NIGHT);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glLineWidth(2);
    glutDisplayFunc(display);
    glutMainLoop();
}
