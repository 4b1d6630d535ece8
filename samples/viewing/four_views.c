// A modeller's four views of one object: three orthographic, and one in perspective.
#include "../sample.h"

static void view_along(double x, double y, double z) {
    const double reach = 1.5, aspect = viewport_aspect();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-reach * aspect, reach * aspect, -reach, reach, 1, 9);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    // "Up" must not lie along the line of sight.
    gluLookAt(5 * x, 5 * y, 5 * z, 0, 0, 0, 0, 1 - y, -y);
}

static void display(void) {
    const double directions[][3] = {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}};
    const char* names[] = {"top", "front", "side"};
    const int panels[] = {0, 2, 3};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

    glDisable(GL_LIGHTING);
    glColor3f(0.8f, 0.9f, 1);
    for (int i = 0; i < 3; ++i) {
        use_panel(panels[i], 2, 2);
        view_along(directions[i][0], directions[i][1], directions[i][2]);
        glutWireTeapot(1.05);
        caption(names[i]);
    }

    use_panel(1, 2, 2);
    view_3d(2.6, 2.6, 4.2);
    glEnable(GL_LIGHTING);
    glutSolidTeapot(1.05);
    caption("perspective");
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Four views", GLUT_DEPTH, (GLfloat[]){0.08f, 0.22f, 0.45f});
    switch_on_light();
    glutDisplayFunc(display);
    glutMainLoop();
}
