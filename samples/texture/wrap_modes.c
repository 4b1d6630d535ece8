// What lies outside a texture? Coordinates from -1 to 2, under four wrap modes.
#include "../sample.h"

enum { SIDE = 16 };

// Quarter rings about one corner, so that a mirror image can be told from a copy.
static void load_rainbow(void) {
    GLfloat texels[SIDE][SIDE][3];
    for (int y = 0; y < SIDE; ++y) {
        for (int x = 0; x < SIDE; ++x) {
            const int ring = sqrt(x * x + y * y) / 2.6;
            for (int c = 0; c < 3; ++c) texels[y][x][c] = (ring < 6 ? palette(5 - ring) : PAPER)[c];
        }
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, SIDE, SIDE, 0, GL_RGB, GL_FLOAT, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, GREY);
}

static void display(void) {
    const GLenum modes[] = {GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER};
    const char* names[] = {"GL_REPEAT", "GL_MIRRORED_REPEAT", "GL_CLAMP_TO_EDGE", "GL_CLAMP_TO_BORDER"};
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < 4; ++i) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, modes[i]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, modes[i]);
        use_panel(i, 2, 2);
        view_2d(1.25);
        glTranslatef(0, 0.1f, 0);
        draw_textured_square(1, -1, 2);
        caption(names[i]);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Wrap modes", GLUT_RGB, NIGHT);
    load_rainbow();
    glEnable(GL_TEXTURE_2D);
    glutDisplayFunc(display);
    glutMainLoop();
}
