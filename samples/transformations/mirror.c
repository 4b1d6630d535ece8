// A reflection is the scene scaled by -1. The stencil buffer keeps it inside the mirror.
#include "../sample.h"

static void draw_still_life(void) {
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){-1, 1.5f, 2, 0});
    glColor3fv(YELLOW);
    draw_ball(1.3, 0.4, 0.9, 0.4);
    glPushMatrix();
    glTranslatef(-0.3f, 0.68f, 0);
    glColor3fv(RED);
    glutSolidTeapot(0.9);
    glPopMatrix();
}

static void draw_mirror(void) {
    glDisable(GL_LIGHTING);
    draw_floor(2, (GLfloat[]){0.5f, 0.7f, 0.9f, 0.55f}, (GLfloat[]){0.2f, 0.35f, 0.55f, 0.55f});
    glEnable(GL_LIGHTING);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    view_3d(2.2, 2.6, 6.4);

    // Mark the mirror's pixels, and change nothing else.
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glDepthMask(GL_FALSE);
    draw_mirror();
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDepthMask(GL_TRUE);

    glStencilFunc(GL_EQUAL, 1, 1);
    glPushMatrix();
    glScalef(1, -1, 1);
    draw_still_life();
    glPopMatrix();
    glDisable(GL_STENCIL_TEST);

    glEnable(GL_BLEND);
    draw_mirror();
    glDisable(GL_BLEND);
    draw_still_life();
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A mirror", GLUT_DEPTH | GLUT_STENCIL, NIGHT);
    switch_on_light();
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glutDisplayFunc(display);
    glutMainLoop();
}
