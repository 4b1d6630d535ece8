// A subwindow has its own context and callbacks. Click a colour in this one to paint the other's teapot.
#include "../sample.h"

enum { SWATCH = 36, SWATCHES = 6 };

static int main_window, chosen = 4;

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(1, 2, 5);
    glTranslatef(0, 0.25f, 0);
    glColor3fv(palette(chosen));
    glutSolidTeapot(1);
    glutSwapBuffers();
}

static void display_swatches(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_rectangle(0, SWATCHES, 0, 1);
    for (int i = 0; i < SWATCHES; ++i) {
        glColor3fv(palette(i));
        draw_circle(GL_POLYGON, i + 0.5, 0.5, i == chosen ? 0.45 : 0.3);
    }
    glutSwapBuffers();
}

// The position counts from the subwindow's own corner.
static void on_swatch_click(int button, int state, int x, int y) {
    (void)y;
    if (button != GLUT_LEFT_BUTTON || state != GLUT_DOWN) return;
    chosen = x / SWATCH;
    glutPostRedisplay();
    glutPostWindowRedisplay(main_window);
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Subwindows", GLUT_DEPTH, PAPER);
    main_window = glutGetWindow();
    switch_on_light();
    glutDisplayFunc(display);

    glutCreateSubWindow(main_window, 92, HEIGHT - SWATCH - 12, SWATCHES * SWATCH, SWATCH);
    glClearColor(INK[0], INK[1], INK[2], 1);
    glutDisplayFunc(display_swatches);
    glutMouseFunc(on_swatch_click);
    glutMainLoop();
}
