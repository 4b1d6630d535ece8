// Cross-stitch with glBitmap, which paints where its bits are set and then moves the raster position on.
#include "../sample.h"

// Two bytes to a row, bottom row first.
static const GLubyte HEART[] = {0x01, 0x00, 0x03, 0x80, 0x07, 0xC0, 0x0F, 0xE0, 0x1F, 0xF0, 0x3F, 0xF8, 0x7F,
                                0xFC, 0xFF, 0xFE, 0xFF, 0xFE, 0xFF, 0xFE, 0xFE, 0xFE, 0x7C, 0x7C, 0x38, 0x38};
static const GLubyte FLAKE[] = {0x01, 0x00, 0x25, 0x48, 0x63, 0x8C, 0x11, 0x10, 0x49, 0x24, 0x25, 0x48, 0xFE,
                                0xFE, 0x25, 0x48, 0x49, 0x24, 0x11, 0x10, 0x63, 0x8C, 0x25, 0x48, 0x01, 0x00};

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int row = 0; row < 14; ++row) {
        glColor3fv(row % 2 ? PAPER : palette(row / 2));
        glWindowPos2i(row % 2 ? 22 : 12, 13 + 20 * row);
        for (int column = 0; column < 19 - row % 2; ++column) {
            glBitmap(15, 13, 0, 0, 20, 0, row % 2 ? FLAKE : HEART);
        }
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A pattern of bitmaps", GLUT_RGB, NIGHT);
    // By default each row would have to start at a multiple of four bytes.
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glutDisplayFunc(display);
    glutMainLoop();
}
