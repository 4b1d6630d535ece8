// GLUT's sphere, cone, cylinder and torus. Each turns about the z axis, in slices and stacks.
#include "../sample.h"

static void sphere(int solid) { (solid ? glutSolidSphere : glutWireSphere)(0.85, 16, 10); }
static void torus(int solid) { (solid ? glutSolidTorus : glutWireTorus)(0.27, 0.65, 10, 20); }

static void cone(int solid) {
    glTranslatef(0, 0, -0.7f);
    (solid ? glutSolidCone : glutWireCone)(0.8, 1.7, 16, 6);
}

static void cylinder(int solid) {
    glTranslatef(0, 0, -0.7f);
    (solid ? glutSolidCylinder : glutWireCylinder)(0.65, 1.4, 16, 4);
}

static void display(void) {
    void (*shapes[])(int) = {sphere, cone, cylinder, torus};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 8; ++i) {
        const int solid = i < 4;
        use_panel(i, 4, 2);
        view_3d(0, 2.6, 4.3);
        glRotatef(-90, 1, 0, 0);
        (solid ? glEnable : glDisable)(GL_LIGHTING);
        glColor3fv(palette(i % 4 + 1));
        shapes[i % 4](solid);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Round shapes", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glutDisplayFunc(display);
    glutMainLoop();
}
