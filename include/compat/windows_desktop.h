/* The console, screen and font calls of <windows.h> that turn up beside GLUT. */
#ifndef CHALK_COMPAT_WINDOWS_DESKTOP_H
#define CHALK_COMPAT_WINDOWS_DESKTOP_H
#pragma GCC system_header

#include <GL/freeglut.h>

#include "windows.h"

/* The console is the terminal. */

typedef struct {
    SHORT X, Y;
} COORD;

enum { STD_INPUT_HANDLE = -10, STD_OUTPUT_HANDLE = -11, SW_HIDE = 0, SW_SHOW = 5 };
enum { FOREGROUND_BLUE = 1, FOREGROUND_GREEN = 2, FOREGROUND_RED = 4, FOREGROUND_INTENSITY = 8 };

static __inline__ HANDLE GetStdHandle(int which) { return which == STD_INPUT_HANDLE ? stdin : stdout; }

static __inline__ BOOL SetConsoleCursorPosition(HANDLE console, COORD place) {
    return fprintf((FILE*)console, "\033[%d;%dH", place.Y + 1, place.X + 1) > 0;
}

static __inline__ BOOL SetConsoleTextAttribute(HANDLE console, WORD colour) {
    const int red_first =
        (colour & FOREGROUND_RED) >> 2 | (colour & FOREGROUND_GREEN) | (colour & FOREGROUND_BLUE) << 2;
    return fprintf((FILE*)console, "\033[%dm", (colour & FOREGROUND_INTENSITY ? 90 : 30) + red_first) > 0;
}

/* These answer as Windows does when a program has no console window. */
static __inline__ HWND GetConsoleWindow(void) { return NULL; }
static __inline__ BOOL ShowWindow(HWND window, int how) { return FALSE; }
static __inline__ BOOL FreeConsole(void) { return TRUE; }

/* The screen */

enum { SM_CXSCREEN, SM_CYSCREEN };

static __inline__ int GetSystemMetrics(int which) {
    return glutGet(which == SM_CXSCREEN ? GLUT_SCREEN_WIDTH : GLUT_SCREEN_HEIGHT);
}

#define wglGetProcAddress(name) ((void*)glutGetProcAddress(name))

/* A font is its height, and is drawn in the nearest of GLUT's Helveticas. A device is the font that it holds.
 */

typedef void *HFONT, *HGDIOBJ;

enum {
    FW_NORMAL = 400,
    FW_MEDIUM = 500,
    FW_BOLD = 700,
    ANSI_CHARSET = 0,
    DEFAULT_CHARSET = 1,
    GB2312_CHARSET = 134
};

#define CreateFont(height, ...) ((HFONT)(intptr_t)abs((int)(height)))
#define CreateFontA CreateFont
#define CreateFontW CreateFont

static __inline__ HDC wglGetCurrentDC(void) {
    static HFONT selected = (HFONT)16;
    return &selected;
}

static __inline__ HGDIOBJ SelectObject(HDC device, HGDIOBJ font) {
    HGDIOBJ previous = *(HGDIOBJ*)device;
    *(HGDIOBJ*)device = font;
    return previous;
}

static __inline__ BOOL DeleteObject(HGDIOBJ font) { return font != NULL; }

static __inline__ BOOL wglUseFontBitmaps(HDC device, DWORD first, DWORD count, DWORD first_list) {
    const intptr_t height = (intptr_t) * (HFONT*)device;
    DWORD i;
    for (i = 0; i < count; ++i) {
        glNewList(first_list + i, GL_COMPILE);
        glutBitmapCharacter(height > 18   ? GLUT_BITMAP_HELVETICA_18
                            : height > 12 ? GLUT_BITMAP_HELVETICA_12
                                          : GLUT_BITMAP_HELVETICA_10,
                            first + i);
        glEndList();
    }
    return TRUE;
}

#define wglUseFontBitmapsA wglUseFontBitmaps
#define wglUseFontBitmapsW wglUseFontBitmaps

#endif
