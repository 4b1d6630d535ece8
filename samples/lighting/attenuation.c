// A lamp among pillars. Its light is divided by a + b d + c d^2 at a distance d.
#include "../sample.h"

static Point ground(double u, double v) { return (Point){mix(-5, 5, u), 0, mix(5, -5, v)}; }

static void display(void) {
    const GLfloat lamp[] = {0.5f, 0.9f, 0.5f, 1};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(3, 6, 8);
    glLightfv(GL_LIGHT0, GL_POSITION, lamp);

    glEnable(GL_LIGHTING);
    draw_surface(ground, 50, 50);
    for (int i = 0; i < 36; ++i) {
        const int row = i / 6, column = i % 6;
        glPushMatrix();
        glTranslatef(1.5f * column - 3.25f, 0, 1.5f * row - 4.75f);
        glRotatef(-90, 1, 0, 0);
        glutSolidCylinder(0.2, 0.7, 20, 4);
        glPopMatrix();
    }
    glDisable(GL_LIGHTING);
    draw_ball(lamp[0], lamp[1], lamp[2], 0.13);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Attenuation", GLUT_DEPTH, BLACK);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){1, 0.75f, 0.4f, 1});
    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, 0.4f);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.1f);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.12f);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0.2f, 0.3f, 0.6f, 1});
    glEnable(GL_LIGHT0);
    glutDisplayFunc(display);
    glutMainLoop();
}
