/* Frames for the inspector's page. */
#include <stdlib.h>

#include "cases.h"

static void square(void) { glRectf(-0.5f, -0.5f, 0.5f, 0.5f); }

CASE_IN(layers, USUAL | GLUT_STENCIL) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-1, 1, -1, 1, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glColor3f(1, 0, 0);
    glRectf(-0.5f, -0.5f, 0.5f, 0.5f); /* </script><b>red</b> {{title}} */

    glTranslatef(0, 0, -0.5f);
    square();
    glTranslatef(3, 0, 0);
    square();
    glTranslatef(-3, 0, 1);
    glEnable(GL_CULL_FACE);
    glRectf(0.6f, 0.9f, 1, -0.9f);
    glStencilFunc(GL_NEVER, 1, 1);
    square();

    glDisable(GL_STENCIL_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4ub(0, 0, 255, 127);
    square();
    glPopAttrib();
    glutSwapBuffers();
}

CASE(spotlit) {
    const float place[] = {1, 2, 3, 1}, aim[] = {-1, -2, -3}, tint[] = {0.5f, 0.3f, 0.1f, 1};
    start_lit();
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);
    glLightfv(GL_LIGHT0, GL_POSITION, place);
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, aim);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 60);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.1f);
    glMaterialfv(GL_FRONT, GL_SPECULAR, tint);
    glMaterialf(GL_FRONT, GL_SHININESS, 4);
    glColor3f(0.6f, 0.7f, 0.2f);
    glScalef(2, 1, 3);
    triangle();
    glutSwapBuffers();
}

static float noise(void) { return (float)drand48() * 2 - 1; }

/* As hard to compress as 100,000 triangles can be. */
CASE(confetti) {
    start_flat();
    glEnable(GL_DEPTH_TEST);
    for (int i = 0; i < 100000 && frame == 0; ++i) {
        const float x = noise(), y = noise();
        glBegin(GL_TRIANGLES);
        for (int corner = 0; corner < 3; ++corner) {
            glColor3d(drand48(), drand48(), drand48());
            glNormal3f(noise(), noise(), noise());
            glVertex3f(x + noise() / 10, y + noise() / 10, noise());
        }
        glEnd();
    }
    glutSwapBuffers();
}
