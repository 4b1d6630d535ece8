// A scene beside its depth buffer, read back and shown in grey: the nearer, the darker.
#include <stdlib.h>

#include "../sample.h"

static void draw_chain(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    // Near and far planes that hug the scene spread its depths over the whole range.
    gluPerspective(40, viewport_aspect(), 4.2, 11);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(1.6, 4.6, 5, 0, 0, 0.3, 0, 1, 0);
    glRotatef(90, 0, 1, 0);
    glRotatef(35, 1, 0, 0);
    glTranslatef(-1.9f, 0, 0);
    for (int link = 0; link < 6; ++link) {
        glColor3fv(palette(link));
        glutSolidTorus(0.16, 0.58, 16, 36);
        glTranslatef(0.82f, 0, 0);
        glRotatef(90, 1, 0, 0);
    }
}

static void display(void) {
    const int width = glutGet(GLUT_WINDOW_WIDTH) / 2, height = glutGet(GLUT_WINDOW_HEIGHT);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    use_panel(0, 2, 1);
    glEnable(GL_DEPTH_TEST);
    draw_chain();
    glDisable(GL_DEPTH_TEST);

    GLfloat* depths = malloc(sizeof(GLfloat) * width * height);
    if (depths) {
        glReadPixels(0, 0, width, height, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
        glWindowPos2i(width, 0);
        glDrawPixels(width, height, GL_LUMINANCE, GL_FLOAT, depths);
    }
    free(depths);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "The depth buffer", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glutDisplayFunc(display);
    glutMainLoop();
}
