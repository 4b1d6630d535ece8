#include <string.h>

#include "cases.h"

static char* volatile nowhere;
static volatile int spins;

CASE(null_pointer) {
    start_flat();
    triangle();
    if (wrong) *nowhere = 1;  // error crash: segmentation fault
    glutSwapBuffers();
}

CASE(crash_in_library) {
    start_flat();
    triangle();
    if (wrong) spins = (int)strlen(nowhere);  // error crash: segmentation fault
    glutSwapBuffers();
}

CASE_IN(crash_before_the_window, USUAL | EARLY) {
    if (wrong) *nowhere = 1;  // error crash: crashed here
    if (frame < 0) return;
    start_flat();
    triangle();
    glutSwapBuffers();
}

CASE(endless_loop) {
    start_flat();
    triangle();
    while (wrong) ++spins;  // error hang: without finishing a frame
    glutSwapBuffers();
}

/* The rest have tests of their own. */

CASE(crash_after_mistake) {
    start_flat();
    glRecti(5, 5, 6, 6);
    *nowhere = 1;
}

CASE(late_error) {
    start_flat();
    if (frame == 20) glLineWidth(-1);
    triangle();
    glutSwapBuffers();
}

CASE(late_blank) {
    start_flat();
    if (frame >= 10) glTranslatef(0.0f / (float)spins, 0, 0);
    triangle();
    glutSwapBuffers();
}

static void on_key(unsigned char key, int x, int y) {
    spins = key + x + y;
    if (!wrong) glutPostRedisplay();
}

CASE_IN(silent_key, USUAL | STILL) {
    glutKeyboardFunc(on_key);
    start_flat();
    glRectf(0, 0, spins ? 1 : 0.5f, 1);
    glutSwapBuffers();
}
