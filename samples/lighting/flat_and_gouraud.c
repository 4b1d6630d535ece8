// Flat and Gouraud shading. Light is worked out only at vertices, so a highlight needs a fine mesh.
#include "../sample.h"

static void display(void) {
    GLUquadric* sphere = gluNewQuadric();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 6; ++i) {
        const int flat = i < 3, slices = 10 << i % 3;
        use_panel(i, 3, 2);
        view_3d(0, 1.6, 4.2);
        glRotatef(-90, 1, 0, 0);
        glShadeModel(flat ? GL_FLAT : GL_SMOOTH);
        gluQuadricNormals(sphere, flat ? GLU_FLAT : GLU_SMOOTH);
        glColor3fv(flat ? GREEN : BLUE);
        gluSphere(sphere, 1, slices, slices * 3 / 5);
        caption("%s, %d slices", flat ? "flat" : "Gouraud", slices);
    }
    gluDeleteQuadric(sphere);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Flat and Gouraud shading", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glMaterialfv(GL_FRONT, GL_SPECULAR, GREY);
    glutDisplayFunc(display);
    glutMainLoop();
}
