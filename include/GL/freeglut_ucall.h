/* A twin of each call that registers a callback. Its last argument becomes the callback's last argument. */
#ifndef __FREEGLUT_UCALL_H__
#define __FREEGLUT_UCALL_H__

#include <stdarg.h>

#include "freeglut_std.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Callbacks of the whole program, and of menus. */
GLAPI int glutCreateMenuUcall(void (*)(int, void*), void*);
GLAPI void glutIdleFuncUcall(void (*)(void*), void*);
GLAPI void glutInitErrorFuncUcall(void (*)(const char*, va_list, void*), void*);
GLAPI void glutInitWarningFuncUcall(void (*)(const char*, va_list, void*), void*);
GLAPI void glutMenuDestroyFuncUcall(void (*)(void*), void*);
GLAPI void glutMenuStatusFuncUcall(void (*)(int, int, int, void*), void*);
GLAPI void glutTimerFuncUcall(unsigned int, void (*)(int, void*), int, void*);

/* Callbacks of the current window. */
GLAPI void glutAppStatusFuncUcall(void (*)(int, void*), void*);
GLAPI void glutCloseFuncUcall(void (*)(void*), void*);
GLAPI void glutDisplayFuncUcall(void (*)(void*), void*);
GLAPI void glutEntryFuncUcall(void (*)(int, void*), void*);
GLAPI void glutInitContextFuncUcall(void (*)(void*), void*);
GLAPI void glutJoystickFuncUcall(void (*)(unsigned int, int, int, int, void*), int, void*);
GLAPI void glutKeyboardFuncUcall(void (*)(unsigned char, int, int, void*), void*);
GLAPI void glutKeyboardUpFuncUcall(void (*)(unsigned char, int, int, void*), void*);
GLAPI void glutMotionFuncUcall(void (*)(int, int, void*), void*);
GLAPI void glutMouseFuncUcall(void (*)(int, int, int, int, void*), void*);
GLAPI void glutMouseWheelFuncUcall(void (*)(int, int, int, int, void*), void*);
GLAPI void glutMultiButtonFuncUcall(void (*)(int, int, int, int, int, void*), void*);
GLAPI void glutMultiEntryFuncUcall(void (*)(int, int, void*), void*);
GLAPI void glutMultiMotionFuncUcall(void (*)(int, int, int, void*), void*);
GLAPI void glutMultiPassiveFuncUcall(void (*)(int, int, int, void*), void*);
GLAPI void glutPassiveMotionFuncUcall(void (*)(int, int, void*), void*);
GLAPI void glutPositionFuncUcall(void (*)(int, int, void*), void*);
GLAPI void glutReshapeFuncUcall(void (*)(int, int, void*), void*);
GLAPI void glutSpecialFuncUcall(void (*)(int, int, int, void*), void*);
GLAPI void glutSpecialUpFuncUcall(void (*)(int, int, int, void*), void*);
GLAPI void glutVisibilityFuncUcall(void (*)(int, void*), void*);
GLAPI void glutWMCloseFuncUcall(void (*)(void*), void*);
GLAPI void glutWindowStatusFuncUcall(void (*)(int, void*), void*);

/* Callbacks of absent hardware. */
GLAPI void glutButtonBoxFuncUcall(void (*)(int, int, void*), void*);
GLAPI void glutDialsFuncUcall(void (*)(int, int, void*), void*);
GLAPI void glutOverlayDisplayFuncUcall(void (*)(void*), void*);
GLAPI void glutSpaceballButtonFuncUcall(void (*)(int, int, void*), void*);
GLAPI void glutSpaceballMotionFuncUcall(void (*)(int, int, int, void*), void*);
GLAPI void glutSpaceballRotateFuncUcall(void (*)(int, int, int, void*), void*);
GLAPI void glutTabletButtonFuncUcall(void (*)(int, int, int, int, void*), void*);
GLAPI void glutTabletMotionFuncUcall(void (*)(int, int, void*), void*);

#ifdef __cplusplus
}
#endif

#endif
