/* The OpenGL Utility Toolkit. <GL/freeglut.h> has this and more. */
#ifndef __GLUT_H__
#define __GLUT_H__

#include "freeglut_std.h"

#endif
