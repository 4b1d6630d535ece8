// GLU's sphere, cylinder and partial disk, in each of the four drawing styles.
#include "../sample.h"

static void display(void) {
    const GLenum styles[] = {GLU_FILL, GLU_LINE, GLU_SILHOUETTE, GLU_POINT};
    const char* names[] = {"fill", "line", "silhouette", "point"};
    GLUquadric* quadric = gluNewQuadric();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 12; ++i) {
        const int row = i / 4, column = i % 4;
        use_panel(i, 4, 3);
        view_3d(0, 2.2, 3.2);
        glRotatef(-80, 1, 0, 0);
        glRotatef(7, 0, 0, 1);
        (styles[column] == GLU_FILL ? glEnable : glDisable)(GL_LIGHTING);
        glColor3fv(palette(row + 1));
        gluQuadricDrawStyle(quadric, styles[column]);
        if (row == 0) {
            gluSphere(quadric, 0.95, 16, 10);
        } else if (row == 1) {
            glTranslatef(0, 0, -0.6f);
            gluCylinder(quadric, 0.85, 0.45, 1.4, 16, 4);
        } else {
            gluPartialDisk(quadric, 0.35, 1.05, 14, 3, 210, 290);
            caption(names[column]);
        }
    }
    gluDeleteQuadric(quadric);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Quadrics", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glPointSize(2);
    glutDisplayFunc(display);
    glutMainLoop();
}
