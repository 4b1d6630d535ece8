// GLX's own declarations, and the inside of Xlib that any X extension needs.
#pragma once

#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>
#include <X11/Xlibint.h>

#undef min
#undef max
