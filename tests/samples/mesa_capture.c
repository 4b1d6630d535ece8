// Linked into a sample that is built on the system's freeglut: stops the clock, lets the first frame
// appear, and saves what is on the screen, subwindows included, to the PNG that $PICTURE names.
#include <GL/freeglut.h>
#include <GL/glx.h>
#include <X11/Xutil.h>
#include <png.h>
#include <stdlib.h>
#include <unistd.h>

// The linker's --wrap sends the sample's calls to the __wrap_ functions.
int __real_glutGet(GLenum what);
int __wrap_glutGet(GLenum what) { return what == GLUT_ELAPSED_TIME ? 0 : __real_glutGet(what); }

void __wrap_glutTimerFunc(unsigned milliseconds, void (*callback)(int), int value) {
    (void)milliseconds, (void)callback, (void)value;
}

void __wrap_glutMainLoop(void) {
    // freeglut starts a window just off the screen's corner, where X refuses to read it.
    glutSetWindow(1);
    glutPositionWindow(10, 10);
    for (int pass = 0; pass < 5; ++pass) {
        glutMainLoopEvent();
        glXWaitGL();
        XSync(glXGetCurrentDisplay(), False);
        usleep(20000);
    }

    glutSetWindow(1);
    png_image picture = {.version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGB};
    picture.width = glutGet(GLUT_WINDOW_WIDTH);
    picture.height = glutGet(GLUT_WINDOW_HEIGHT);
    XImage* screen = XGetImage(glXGetCurrentDisplay(), glXGetCurrentDrawable(), 0, 0, picture.width,
                               picture.height, AllPlanes, ZPixmap);
    png_bytep bytes = malloc(PNG_IMAGE_SIZE(picture)), next = bytes;
    if (!screen || !bytes) exit(1);
    for (unsigned y = 0; y < picture.height; ++y) {
        for (unsigned x = 0; x < picture.width; ++x) {
            for (int shift = 16; shift >= 0; shift -= 8) *next++ = XGetPixel(screen, x, y) >> shift;
        }
    }
    exit(!png_image_write_to_file(&picture, getenv("PICTURE"), 0, bytes, 0, NULL));
}
