// The lighting equation term by term: ambient, diffuse and specular, and then their sum.
#include "../sample.h"

static void display(void) {
    const char* names[] = {"ambient", "diffuse", "specular", "all three"};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 4; ++i) {
        const int all = i == 3;
        glMaterialfv(GL_FRONT, GL_AMBIENT, all || i == 0 ? RED : BLACK);
        glMaterialfv(GL_FRONT, GL_DIFFUSE, all || i == 1 ? RED : BLACK);
        glMaterialfv(GL_FRONT, GL_SPECULAR, all || i == 2 ? WHITE : BLACK);
        use_panel(i, 2, 2);
        view_3d(0, 2, 4.3);
        glutSolidTeapot(1);
        caption(names[i]);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "The terms of the lighting equation", GLUT_DEPTH, INK);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){-1, 1, 1.5f, 0});
    glLightfv(GL_LIGHT0, GL_AMBIENT, (GLfloat[]){0.15f, 0.15f, 0.15f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 25);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glutDisplayFunc(display);
    glutMainLoop();
}
