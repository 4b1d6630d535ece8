/* Many small programs in one executable: `cases NAME wrong` makes a mistake, and `cases NAME right` does not.
 *
 * The line to blame ends in a comment: `error` or `hint`, the finding's id, and words that it must hold.
 */
#pragma once

#include <GL/glut.h>

extern int wrong;
extern int frame; /* 0 in the first display */

enum {
    USUAL = GLUT_DOUBLE | GLUT_DEPTH,
    STILL = 1 << 20, /* nothing asks for a second display */
    EARLY = 1 << 21  /* it is also called before there is a window, with `frame` at -1 */
};

void add_case(const char* name, void (*display)(void), unsigned mode);

/* The body is the display function of a 200 x 100 window. */
#define CASE_IN(name, mode)                                                                    \
    static void name(void);                                                                    \
    __attribute__((constructor)) static void add_##name(void) { add_case(#name, name, mode); } \
    static void name(void)
#define CASE(name) CASE_IN(name, USUAL)

/* Each clears the window and leaves the modelview matrix current. */
void start_flat(void);  /* from -1 to 1 */
void start_solid(void); /* looking at the origin from about 5 away, with the depth test on */
void start_lit(void);   /* and with a light */

void triangle(void);
void two_faces(void); /* the nearer one first */
