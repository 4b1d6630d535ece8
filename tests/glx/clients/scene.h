/* A red disk in front of a green square, on blue, for a window of 200 x 200. */
#include <GL/glu.h>
#include <stdio.h>

static void draw_scene(void) {
    GLUquadric* quadric = gluNewQuadric();
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glColor3f(1, 0, 0);
    gluDisk(quadric, 0, 0.3, 24, 1);
    glColor3f(0, 1, 0);
    glRectf(0, 0, 1, 1); /* at the same depth, so it loses the depth test */
    gluDeleteQuadric(quadric);
    puts((const char*)glGetString(GL_RENDERER));
    fflush(stdout);
}
