#include <math.h>

#include "cases.h"

static void project(void) {
    start_flat();
    glMatrixMode(GL_PROJECTION);
}

static void cube_at(float z) {
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, z);
    glutSolidCube(1);
    glutSwapBuffers();
}

CASE(too_near) {
    project();
    gluPerspective(60, 2, wrong ? 4 : 1, 10);
    glTranslatef(0, 0, -3);
    glutSolidCube(1);  // error outside-view-volume: 2.5 to 3.5 from the eye; gluPerspective
    glutSwapBuffers();
}

CASE(too_far) {
    project();
    glFrustum(-1, 1, -1, 1, 1, wrong ? 2 : 10);
    glTranslatef(0, 0, -3);
    glRectf(-1, -1, 1, 1);  // error outside-view-volume: beyond the far plane
    glutSwapBuffers();
}

CASE(behind_the_eye) {
    start_solid();
    glLoadIdentity();
    glTranslatef(0, 0, wrong ? 5 : -5);
    glutWireSphere(1, 8, 8);  // error outside-view-volume: 4 to 6 behind
    glutSwapBuffers();
}

CASE(no_projection) {
    project();
    if (!wrong) gluOrtho2D(0, 200, 0, 100);
    glRecti(20, 30, 80, 90);  // error outside-view-volume: x is 20 to 80; with no projection set
    glutSwapBuffers();
}

CASE(inside_the_cube) {
    start_flat();
    glutSolidCube(wrong ? 3 : 1);  // error outside-view-volume: x is -1.5 to 1.5
    glutSwapBuffers();
}

CASE(clip_plane) {
    const double plane[] = {wrong ? 2 : -2, 0, 0, wrong ? -6 : 6};
    start_solid();
    glClipPlane(GL_CLIP_PLANE1, plane);
    glEnable(GL_CLIP_PLANE1);
    glutSolidCube(1);  // error outside-view-volume: 2.5 to 3.5 beyond the clip plane
    glutSwapBuffers();
}

CASE(empty_viewport) {
    start_flat();
    glViewport(0, 0, 200, wrong ? 0 : 100);
    glRectf(0, 0, 1, 1);  // error outside-view-volume: 200 x 0
    glutSwapBuffers();
}

CASE(edge_on) {
    start_flat();
    glRotatef(wrong ? 90 : 45, 1, 0, 0);
    glRectf(0, 0, 0.5f, 0.5f);  // error no-pixels: too thin
    glutSwapBuffers();
}

CASE(clockwise) {
    start_flat();
    glEnable(GL_CULL_FACE);
    glRectf(0, 0, wrong ? -1 : 1, 1);  // error all-culled: goes clockwise
    glutSwapBuffers();
}

CASE(near_at_zero) {
    project();
    glEnable(GL_DEPTH_TEST);
    gluPerspective(60, 2, wrong ? 0 : 1, 10);  // error bad-projection: near 0 and far 10
    cube_at(-3);
}

CASE(negative_near) {
    project();
    glFrustum(-1, 1, -1, 1, wrong ? -1 : 1, 10);  // error bad-projection: near is -1
    cube_at(-3);
}

CASE(equal_bounds) {
    project();
    gluOrtho2D(0, wrong ? 0 : 0.5, 0, 1);  // error bad-projection: left and right are both 0
    cube_at(0);
}

CASE(zero_aspect) {
    project();
    gluPerspective(60, wrong ? 0 : 0.75, 1, 10);  // error bad-projection: aspect ratio is 0
    cube_at(-3);
}

CASE(coarse_depth) {
    project();
    glEnable(GL_DEPTH_TEST);
    gluPerspective(40, 2, wrong ? 1e-6 : 0.1, 1000);  // error bad-projection: cannot tell faces apart
    glTranslatef(0, 0, -3);
    two_faces();
    glutSwapBuffers();
}

CASE(eye_at_centre) {
    start_solid();
    glLoadIdentity();
    gluLookAt(0, 0, wrong ? 0 : 5, 0, 0, 0, 0, 1, 0);  // error bad-camera: no direction
    cube_at(0);
}

CASE(up_along_view) {
    start_solid();
    glLoadIdentity();
    gluLookAt(0, 5, 0, 0, 0, 0, 0, wrong, !wrong);  // error bad-camera: the eye is (0, 5, 0)
    cube_at(0);
}

CASE(nan_in_matrix) {
    start_solid();
    glRotatef(acosf(wrong ? 2 : 1), 0, 1, 0);  // error not-finite: glRotatef puts NaN
    cube_at(0);
}

CASE(nan_in_vertex) {
    start_flat();
    glBegin(GL_TRIANGLES);
    glVertex2f(0, 0);
    glVertex2f(sqrtf(wrong ? -1 : 1), 0);  // error not-finite: (NaN, 0, 0)
    glVertex2f(0, 1);
    glEnd();
    glutSwapBuffers();
}

CASE(projection_piles_up) {
    glClear(GL_COLOR_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    if (!wrong) glLoadIdentity();
    gluOrtho2D(0, 200, 0, 100);  // error matrix-drift: earlier projection
    glRecti(20, 30, 80, 90);
    glutSwapBuffers();
}

CASE_IN(projection_would_pile_up, USUAL | STILL) {
    glClear(GL_COLOR_BUFFER_BIT);
    if (!wrong) glLoadIdentity();
    gluOrtho2D(0, 200, 0, 100);  // hint matrix-drift: as soon as the window is drawn again
    glRecti(20, 30, 80, 90);
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    glMatrixMode(GL_PROJECTION);
    if (!wrong) glLoadIdentity();
    gluOrtho2D(0, width, 0, height);  // hint matrix-drift: or resized
}

CASE_IN(reshape_would_pile_up, USUAL | STILL) {
    if (frame == 0) reshape(200, 100);
    glutReshapeFunc(reshape);
    glClear(GL_COLOR_BUFFER_BIT);
    glRecti(20, 30, 80, 90);
    glutSwapBuffers();
}

CASE(camera_piles_up) {
    if (frame == 0) start_solid();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (!wrong || frame == 0) glLoadIdentity();
    gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);  // error matrix-drift: earlier camera
    cube_at(0);
}

/* Its twin spins by piling up rotations, as many right programs do. */
CASE(steps_pile_up) {
    if (frame == 0) start_solid();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (wrong) glTranslatef(0, 0, -1);  // error matrix-drift: moves it by (0, 0, -1)
    if (!wrong) glRotatef(3, 0, 1, 0);
    cube_at(0);
}

CASE(projection_on_modelview) {
    start_lit();
    project();
    if (wrong) glMatrixMode(GL_MODELVIEW);
    gluPerspective(40, 2, 1, 20);  // error wrong-matrix-mode: goes into the modelview matrix
    cube_at(-4);
}

CASE(camera_on_projection) {
    project();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_FOG);
    glFogf(GL_FOG_DENSITY, 0.1f);
    gluPerspective(40, 2, 1, 20);
    if (!wrong) glMatrixMode(GL_MODELVIEW);
    gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);  // error wrong-matrix-mode: fog
    cube_at(0);
}

CASE(projection_erased) {
    project();
    gluPerspective(40, 2, 1, 20);
    if (!wrong) glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();  // error wrong-matrix-mode: erased
    cube_at(-4);
}

CASE(push_without_pop) {
    start_flat();
    glPushMatrix();  // error stack-imbalance: grows by 1 each frame
    triangle();
    if (!wrong) glPopMatrix();
    glutSwapBuffers();
}

CASE(pop_without_push) {
    start_flat();
    if (!wrong) glPushMatrix();
    triangle();
    glPopMatrix();  // hint stack-imbalance: GL_STACK_UNDERFLOW
    glutSwapBuffers();
}
