// Clip planes cut nested shells open, each a little less than the one outside it.
#include "../sample.h"

// Keeps the points where ax + by + cz + d >= 0. A plane is placed by the modelview matrix of this moment.
static void keep(GLenum plane, double a, double b, double c, double d) {
    glClipPlane(plane, (GLdouble[]){a, b, c, d});
    glEnable(plane);
}

// Planes can only keep a convex region, so a ball with a wedge missing takes two passes.
static void draw_cut_shell(double radius, double lip) {
    keep(GL_CLIP_PLANE0, 0, -1, 0, lip);
    draw_ball(0, 0, 0, radius);
    keep(GL_CLIP_PLANE0, 0, 1, 0, -lip);
    keep(GL_CLIP_PLANE1, 0, 0, -1, lip);
    draw_ball(0, 0, 0, radius);
    glDisable(GL_CLIP_PLANE0);
    glDisable(GL_CLIP_PLANE1);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(2.4, 2.4, 4.4);
    for (int shell = 0; shell < 4; ++shell) {
        glColor3fv(palette(4 - shell));
        draw_cut_shell(1.5 - 0.27 * shell, 0.06 * shell - 0.1);
    }
    glColor3fv(RED);
    draw_ball(0, 0, 0, 0.45);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A cutaway", GLUT_DEPTH, NIGHT);
    switch_on_light();
    // The cuts expose back faces.
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glutDisplayFunc(display);
    glutMainLoop();
}
