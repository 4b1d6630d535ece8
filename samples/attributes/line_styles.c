// Widths and dash patterns for lines, and sizes for points.
#include "../sample.h"

static const struct {
    const char* name;
    GLushort pattern;  // read from the lowest bit
    GLint repeat;      // pixels to a bit
} STYLES[] = {{"solid", 0xFFFF, 1},       {"dotted", 0x3333, 1},   {"dashed", 0x0FFF, 1},
              {"long dashes", 0x0FFF, 2}, {"dash-dot", 0x18FF, 2}, {"dash-dot-dot", 0x24FF, 3}};

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_rectangle(0, WIDTH, 0, HEIGHT);
    for (int i = 0; i < COUNT(STYLES); ++i) {
        const int y = 268 - 47 * i;
        glColor3fv(palette(i));
        glRasterPos2i(14, y - 4);
        write_text(GLUT_BITMAP_HELVETICA_12, STYLES[i].name);

        // The pattern runs on from one segment of a strip to the next.
        glLineWidth(1 + i);
        glLineStipple(STYLES[i].repeat, STYLES[i].pattern);
        glBegin(GL_LINE_STRIP);
        for (int corner = 0; corner < 5; ++corner)
            glVertex2i(105 + 60 * corner, corner % 2 ? y + 12 : y - 12);
        glEnd();

        glPointSize(2 + 3 * i);
        glBegin(GL_POINTS);
        glVertex2i(373, y);
        glEnd();
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Line styles", GLUT_RGB, NIGHT);
    glEnable(GL_LINE_STIPPLE);
    glutDisplayFunc(display);
    glutMainLoop();
}
