// A floor that runs to the horizon. Without mipmaps its far tiles break up; with them they fade to grey.
#include "../sample.h"

enum { SIDE = 32 };

static void load_tiles(void) {
    GLubyte texels[SIDE][SIDE];
    for (int y = 0; y < SIDE; ++y) {
        for (int x = 0; x < SIDE; ++x) texels[y][x] = (x < SIDE / 2) == (y < SIDE / 2) ? 240 : 60;
    }
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_LUMINANCE, SIDE, SIDE, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
}

static void display(void) {
    const GLenum filters[] = {GL_NEAREST, GL_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR};
    const char* names[] = {"nearest", "linear", "nearest mipmap", "trilinear"};
    const int width = glutGet(GLUT_WINDOW_WIDTH) / 2, height = glutGet(GLUT_WINDOW_HEIGHT) / 2;
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < 4; ++i) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filters[i]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, i == 0 ? GL_NEAREST : GL_LINEAR);
        use_panel(i, 2, 2);
        caption(names[i]);
        glViewport(i % 2 * width + width / 40, (1 - i / 2) * height + height / 7, width * 19 / 20,
                   height * 5 / 6);
        view_3d(0.7, 1.3, 4.5);
        glRotatef(-90, 1, 0, 0);
        glColor3fv(palette(i + 1));
        draw_textured_square(30, 0, 40);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Texture filters", GLUT_RGB, NIGHT);
    load_tiles();
    glEnable(GL_TEXTURE_2D);
    glutDisplayFunc(display);
    glutMainLoop();
}
