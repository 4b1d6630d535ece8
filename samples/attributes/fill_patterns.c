// A pie chart filled with stipple patterns, which are fixed to the window and not to the polygon.
#include "../sample.h"

// Tiles of 8 by 8 bits, bottom row first.
static const GLubyte TILES[][8] = {
    {0x83, 0x07, 0x0E, 0x1C, 0x38, 0x70, 0xE0, 0xC1},  // hatching
    {0xFF, 0x80, 0x80, 0x80, 0xFF, 0x08, 0x08, 0x08},  // bricks
    {0x00, 0x3C, 0x7E, 0x7E, 0x7E, 0x7E, 0x3C, 0x00},  // dots
    {0xF0, 0xF0, 0xF0, 0xF0, 0x0F, 0x0F, 0x0F, 0x0F},  // checks
    {0x81, 0xC3, 0x66, 0x3C, 0x18, 0x00, 0x00, 0x00},  // waves
    {0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55},  // half tone
};

static void use_tile(const GLubyte tile[8]) {
    GLubyte pattern[32 * 4];
    for (int i = 0; i < COUNT(pattern); ++i) pattern[i] = tile[i / 4 % 8];
    glPolygonStipple(pattern);
}

static void draw_slice(GLenum mode, int from, int to) {
    const double middle = (from + to) / 2.0;
    glPushMatrix();
    glTranslated(0.06 * sine(middle), 0.06 * cosine(middle), 0);
    glBegin(mode);
    glVertex2f(0, 0);
    for (int angle = from; angle <= to; angle += 5) glVertex2d(sine(angle), cosine(angle));
    glEnd();
    glPopMatrix();
}

static void display(void) {
    const int boundaries[] = {0, 95, 170, 230, 280, 325, 360};
    glClear(GL_COLOR_BUFFER_BIT);
    view_2d(1.15);
    for (int i = 0; i < COUNT(TILES); ++i) {
        glColor3fv(palette(i));
        use_tile(TILES[i]);
        draw_slice(GL_POLYGON, boundaries[i], boundaries[i + 1]);
        draw_slice(GL_LINE_LOOP, boundaries[i], boundaries[i + 1]);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Fill patterns", GLUT_RGB, NIGHT);
    glEnable(GL_POLYGON_STIPPLE);
    glLineWidth(2);
    glutDisplayFunc(display);
    glutMainLoop();
}
