// With no depth test, culling back faces is enough for a convex solid, and not for a torus.
#include "../sample.h"

static void display(void) {
    const GLenum culled[] = {GL_NONE, GL_BACK, GL_FRONT};
    const char* names[] = {"nothing culled", "back faces culled", "front faces culled"};
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < 6; ++i) {
        use_panel(i, 3, 2);
        view_3d(1.5, 2, 6.5);
        if (culled[i % 3] == GL_NONE) {
            glDisable(GL_CULL_FACE);
        } else {
            glEnable(GL_CULL_FACE);
            glCullFace(culled[i % 3]);
        }

        if (i < 3) {
            glutSolidDodecahedron();
        } else {
            glRotatef(-75, 1, 0, 0);
            glutSolidTorus(0.5, 1.25, 16, 32);
            caption(names[i % 3]);
        }
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Culling", GLUT_RGB, PAPER);
    // Front faces are blue and back faces are orange.
    switch_on_light();
    glDisable(GL_COLOR_MATERIAL);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, BLUE);
    glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, ORANGE);
    glutDisplayFunc(display);
    glutMainLoop();
}
