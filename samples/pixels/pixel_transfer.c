// A picture copied about the window, and mirrored, zoomed and recoloured on its way.
#include "../sample.h"

enum { SIDE = 120 };

static void draw_teapot_in(int x, int y) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glViewport(x, y, SIDE, SIDE);
    glScissor(x, y, SIDE, SIDE);
    glEnable(GL_SCISSOR_TEST);
    glClearColor(0.1f, 0.2f, 0.35f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(0, 2.5, 5.5);
    glColor3fv(ORANGE);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glutSolidTeapot(1);
    glPopAttrib();
}

// Each channel becomes scale * value + bias.
static void recolour(float red_scale, float green_scale, float blue_scale, float bias) {
    glPixelTransferf(GL_RED_SCALE, red_scale);
    glPixelTransferf(GL_GREEN_SCALE, green_scale);
    glPixelTransferf(GL_BLUE_SCALE, blue_scale);
    glPixelTransferf(GL_RED_BIAS, bias);
    glPixelTransferf(GL_GREEN_BIAS, bias);
    glPixelTransferf(GL_BLUE_BIAS, bias);
}

static void copy_to(int x, int y, float zoom_x, float zoom_y) {
    const int side = SIDE / fabsf(zoom_x), margin = (SIDE - side) / 2;
    glWindowPos2i(x, y);
    glPixelZoom(zoom_x, zoom_y);
    glCopyPixels(10 + margin, 155 + margin, side, side, GL_COLOR);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    draw_teapot_in(10, 155);
    copy_to(140 + SIDE, 155, -1, 1);
    copy_to(270, 155, 2, 2);

    recolour(-1, -1, -1, 1);
    copy_to(10, 25, 1, 1);
    recolour(0.3f, 1.4f, 1.2f, 0);
    copy_to(140, 25, 1, 1);
    recolour(2, 2, 2, -0.5f);
    copy_to(270, 25, 1, 1);
    recolour(1, 1, 1, 0);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Pixel transfer", GLUT_DEPTH, PAPER);
    switch_on_light();
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glutDisplayFunc(display);
    glutMainLoop();
}
