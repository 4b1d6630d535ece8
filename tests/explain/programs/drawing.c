#include "cases.h"

CASE(no_swap) {
    start_flat();
    glRectf(0, 0, 1, 1);  // error not-presented: glutSwapBuffers
    wrong ? glFlush() : glutSwapBuffers();
}

CASE_IN(no_flush, GLUT_SINGLE | STILL) {
    start_flat();
    glRectf(0, 0, 1, 1);  // error not-presented: glFlush
    if (!wrong) glFlush();
}

CASE(swap_before_drawing) {
    start_flat();
    if (wrong) glutSwapBuffers();
    glRectf(0, 0, 1, 1);  // error not-presented: comes before the drawing
    if (!wrong) glutSwapBuffers();
}

CASE(clear_after_drawing) {
    start_flat();
    triangle();
    if (wrong) glClear(GL_COLOR_BUFFER_BIT);  // error not-presented: wipes
    glutSwapBuffers();
}

CASE_IN(old_depths, USUAL | STILL) {
    glEnable(GL_DEPTH_TEST);
    const GLbitfield depths = wrong ? 0 : GL_DEPTH_BUFFER_BIT;
    glClear(GL_COLOR_BUFFER_BIT | depths);  // error depth-not-cleared: old depths hide
    triangle();
    glutSwapBuffers();
}

CASE(nothing_cleared) {
    if (frame == 0 || !wrong) start_solid();
    glRotatef(5, 0, 1, 0);
    glutSolidCube(1);  // error depth-not-cleared: old depths hide
    glutSwapBuffers();
}

CASE(masked_depth_clear) {
    glEnable(GL_DEPTH_TEST);
    if (!wrong) glDepthMask(GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);  // error depth-not-cleared: glDepthMask
    glDepthMask(GL_TRUE);
    triangle();
    glDepthMask(GL_FALSE);
    glutSwapBuffers();
}

/* Its twin paints from back to front. */
CASE_IN(no_depth_bits, GLUT_DOUBLE) {
    start_flat();
    if (wrong) glEnable(GL_DEPTH_TEST);  // error no-depth-buffer: GLUT_DEPTH
    glScalef(1, 1, wrong ? -1 : 1);
    two_faces();
    glutSwapBuffers();
}

CASE(no_depth_test) {
    start_lit();
    if (wrong) glDisable(GL_DEPTH_TEST);
    glutSolidTeapot(1);  // error depth-test-off: a farther face
    glutSwapBuffers();
}

CASE(depth_rejects_all) {
    start_flat();
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(wrong ? GL_GREATER : GL_LESS);
    glRectf(0, 0, 1, 1);  // error all-rejected: all 5000 fragments fail the depth test
    glutSwapBuffers();
}

CASE_IN(before_the_window, USUAL | EARLY) {
    if (frame == (wrong ? -1 : 0)) gluOrtho2D(0, 200, 0, 100);  // error no-context: gluOrtho2D
    if (frame < 0) return;
    glClear(GL_COLOR_BUFFER_BIT);
    glRecti(20, 30, 80, 90);
    glutSwapBuffers();
}

static void end_line(void) {
    glVertex2f(0, 0);
    glVertex2f(1, 1);
    glEnd();
    glutSwapBuffers();
}

CASE(line_for_lines) {
    start_flat();
    glBegin(wrong ? GL_LINE : GL_LINES);  // error gl-error: glBegin(GL_LINE) fails with GL_INVALID_ENUM
    end_line();
}

CASE(state_inside_begin) {
    start_flat();
    if (!wrong) glLineWidth(5);
    glBegin(GL_LINES);
    if (wrong) glLineWidth(5);  // error gl-error: between glBegin and glEnd
    end_line();
}

CASE(arrays_inside_begin) {
    static const float corners[] = {0, 0, 1, 0, 0, 1};
    start_flat();
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    if (wrong) glBegin(GL_TRIANGLES);
    glDrawArrays(GL_TRIANGLES, 0, 3);  // error gl-error: between glBegin and glEnd
    if (wrong) glEnd();
    glutSwapBuffers();
}

CASE(harmless_error) {
    start_flat();
    glEnable(wrong ? GL_DEPTH : GL_DEPTH_TEST);  // hint gl-error: write GL_DEPTH_TEST
    triangle();
    glutSwapBuffers();
}

CASE(error_with_a_symptom) {
    start_solid();
    glDisable(GL_DEPTH_TEST);
    glEnable(wrong ? GL_DEPTH : GL_DEPTH_TEST);  // error gl-error: write GL_DEPTH_TEST
    two_faces();
    glutSwapBuffers();
}

CASE(no_end_list) {
    start_flat();
    if (frame == 0) {
        glNewList(1, GL_COMPILE);  // error incomplete-primitive: no glEndList
        triangle();
        if (!wrong) glEndList();
    }
    glCallList(1);
    glutSwapBuffers();
}

CASE(no_end) {
    start_flat();
    glBegin(GL_LINES);  // error incomplete-primitive: has no glEnd
    glVertex2f(0, 0);
    glVertex2f(1, 1);
    if (!wrong) glEnd();
    glutSwapBuffers();
}

CASE(left_over_vertex) {
    start_flat();
    glBegin(wrong ? GL_QUADS : GL_TRIANGLES);  // error incomplete-primitive: gets 3 vertices
    glVertex2f(1, 0);
    end_line();
}

CASE(left_over_in_list) {
    start_flat();
    if (frame == 0) {
        glNewList(1, GL_COMPILE);
        glBegin(wrong ? GL_LINES : GL_LINE_STRIP);  // error incomplete-primitive: the last is left out
        for (int i = 0; i < 3; ++i) glVertex2f(i == 2, i == 1 ? 0.5f : 0);
        glEnd();
        glEndList();
    }
    glCallList(1);
    glutSwapBuffers();
}

CASE(no_begin) {
    start_flat();
    if (!wrong) glBegin(GL_POINTS);
    glVertex2f(0.5f, 0);  // error incomplete-primitive: outside glBegin
    if (!wrong) glEnd();
    glutSwapBuffers();
}

CASE(concave) {
    start_flat();
    glBegin(GL_POLYGON);  // error incomplete-primitive: concave
    glVertex2f(-1, -1);
    glVertex2f(0, wrong ? 0 : -1.5f);
    glVertex2f(1, -1);
    glVertex2f(0, 1);
    glEnd();
    glutSwapBuffers();
}

CASE(array_off) {
    static const float corners[] = {0, 0, 1, 0, 0, 1};
    start_flat();
    if (!wrong) glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glDrawArrays(GL_TRIANGLES, 0, 3);  // error array-not-enabled: vertex array is off
    glutSwapBuffers();
}

CASE(text_clipped) {
    start_flat();
    triangle();
    glRasterPos2f(wrong ? 10 : 0.7f, 0);  // error raster-position: (10, 0, 0)
    glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A');
    glutSwapBuffers();
}

CASE(text_colored_late) {
    start_flat();
    glColor3f(1, wrong, wrong);
    glRasterPos2f(0, 0);
    glColor3f(1, 0, 0);  // error raster-position: drawn in (1, 1, 1), not (1, 0, 0)
    glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A');
    glutSwapBuffers();
}

static float shift;

static void tick(int value) {  // error no-redisplay: timer callback
    shift += 0.01f;
    if (!wrong) glutPostRedisplay();
    glutTimerFunc(20, tick, value);
}

CASE_IN(silent_timer, USUAL | STILL) {
    if (frame == 0) glutTimerFunc(20, tick, 0);
    start_flat();
    glRectf(0, 0, 0.5f + shift, 0.5f);
    glutSwapBuffers();
}
