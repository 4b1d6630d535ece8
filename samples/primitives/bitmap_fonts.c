// GLUT's seven bitmap fonts. Their characters are patterns of pixels, which no matrix turns or scales.
#include "../sample.h"

static void display(void) {
    const struct {
        void* font;
        const char* name;
    } fonts[] = {
        {GLUT_BITMAP_TIMES_ROMAN_24, "Times Roman 24"},
        {GLUT_BITMAP_HELVETICA_18, "Helvetica 18"},
        {GLUT_BITMAP_9_BY_15, "9 by 15"},
        {GLUT_BITMAP_8_BY_13, "8 by 13"},
        {GLUT_BITMAP_HELVETICA_12, "Helvetica 12"},
        {GLUT_BITMAP_HELVETICA_10, "Helvetica 10"},
        {GLUT_BITMAP_TIMES_ROMAN_10, "Times Roman 10"},
    };
    glClear(GL_COLOR_BUFFER_BIT);
    int baseline = glutGet(GLUT_WINDOW_HEIGHT) - 4;
    for (int i = 0; i < COUNT(fonts); ++i) {
        // The colour is fixed when the raster position is set, so it has to come first.
        glColor3fv(BLUE);
        glWindowPos2i(14, baseline -= 20);
        write_text(GLUT_BITMAP_HELVETICA_10, fonts[i].name);

        glColor3fv(INK);
        glWindowPos2i(14, baseline -= glutBitmapHeight(fonts[i].font));
        write_text(fonts[i].font, "Six jovial wizards graph my fable");
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Bitmap fonts", GLUT_RGB, PAPER);
    glutDisplayFunc(display);
    glutMainLoop();
}
