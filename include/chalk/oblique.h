/* Oblique parallel projections for C programs, since OpenGL has no call for them. Link with -lchalk.
 *
 *     glMatrixMode(GL_PROJECTION);
 *     glLoadIdentity();
 *     glOrtho(-2, 2, -2, 2, -10, 10);
 *     chalkOblique(CHALK_CABINET, 30);
 */
#ifndef CHALK_OBLIQUE_H
#define CHALK_OBLIQUE_H

#include <GL/gl.h>

/* The values of alpha, in degrees, whose tangents are 1 and 2. */
#define CHALK_CAVALIER 45.0
#define CHALK_CABINET 63.43494882292201

#ifdef __cplusplus
extern "C" {
#endif

/* Fills `matrix`, in the order that glMultMatrixd takes, with the shear for projectors that meet the plane
 * z = 0 at `alpha` degrees, and receding lines drawn at `phi` degrees to the horizontal.
 * If the angles give no projection, it says so on stderr and gives the identity. */
void chalkObliqueMatrix(double alpha, double phi, double matrix[16]);

/* Multiplies the current matrix by that shear. It is inline so that libchalk needs no GL library. */
static __inline__ void chalkOblique(double alpha, double phi) {
    double matrix[16];
    chalkObliqueMatrix(alpha, phi, matrix);
    glMultMatrixd(matrix);
}

#ifdef __cplusplus
}
#endif

#endif
