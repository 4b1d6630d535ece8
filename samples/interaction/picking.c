// Click a block. Selection mode draws the few pixels round the pointer again, and reports what fell there.
#include "../sample.h"

enum { SIDE = 5, BLOCKS = SIDE * SIDE };

static int picked = -1;

static void draw_blocks(void) {
    gluPerspective(35, viewport_aspect(), 1, 30);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(5, 7, 8, 0, 0.3, 0, 0, 1, 0);
    for (int block = 0; block < BLOCKS; ++block) {
        const int column = block % SIDE, row = block / SIDE;
        const double height = 1 + 0.6 * sine(137 * block);
        glLoadName(block);
        glColor3fv(block == picked ? RED : GREY);
        draw_box(column - 2, height / 2, row - 2, 0.75, height, 0.75);
    }
}

// A hit is four numbers here: how many names, the least and greatest depth, and the name.
static int nearest_block_at(int x, int y) {
    GLuint hits[BLOCKS][4];
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    glSelectBuffer(4 * BLOCKS, hits[0]);
    glRenderMode(GL_SELECT);
    glInitNames();
    glPushName(0);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(x, viewport[3] - y, 3, 3, viewport);
    draw_blocks();

    const int count = glRenderMode(GL_RENDER);
    int nearest = 0;
    for (int i = 1; i < count; ++i) {
        if (hits[i][1] < hits[nearest][1]) nearest = i;
    }
    return count > 0 ? (int)hits[nearest][3] : -1;
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    draw_blocks();
    caption(picked < 0 ? "click a block" : "block %d", picked);
    glutSwapBuffers();
}

static void on_mouse(int button, int state, int x, int y) {
    if (button != GLUT_LEFT_BUTTON || state != GLUT_DOWN) return;
    picked = nearest_block_at(x, y);
    glutPostRedisplay();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Picking", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glViewport(0, 0, WIDTH, HEIGHT);
    picked = nearest_block_at(WIDTH / 2, HEIGHT / 2);
    glutMouseFunc(on_mouse);
    glutDisplayFunc(display);
    glutMainLoop();
}
