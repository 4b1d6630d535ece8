// The clipping window says what to show, and the viewport says where. Unlike shapes stretch the picture.
#include "../sample.h"

typedef struct {
    double left, right, bottom, top;
} Window;

static void draw_seaside(void) {
    glColor3f(0.75f, 0.88f, 0.97f);
    glRectf(0, 3, 16, 6);
    glColor3fv(BLUE);
    glRectf(0, 0, 16, 2);
    glColor3f(0.85f, 0.93f, 0.98f);
    glRectf(0, 2, 16, 3);
    glColor3fv(YELLOW);
    draw_circle(GL_POLYGON, 12.5, 4.2, 1);

    const GLfloat boat[][2] = {{3, 2.2f},    {3.7f, 1.3f}, {6.3f, 1.3f}, {7, 2.2f},    {5.1f, 2.4f},
                               {6.8f, 2.4f}, {5.1f, 5.2f}, {3.4f, 2.4f}, {4.9f, 2.4f}, {4.9f, 4.6f}};
    glVertexPointer(2, GL_FLOAT, 0, boat);
    glColor3fv(INK);
    glDrawArrays(GL_QUADS, 0, 4);
    glColor3fv(RED);
    glDrawArrays(GL_TRIANGLES, 4, 6);
}

static void draw_frame(Window window, const GLfloat* colour) {
    glColor3fv(colour);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glRectd(window.left, window.bottom, window.right, window.top);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

static void display(void) {
    const Window windows[] = {{2.6, 7.4, 0.6, 5.6}, {4.3, 6.3, 1.7, 3.8}, {11, 14, 0.3, 5.7}};
    glClear(GL_COLOR_BUFFER_BIT);
    use_panel(0, 1, 2);
    view_rectangle(0, 16, 0, 6);
    draw_seaside();
    for (int i = 0; i < 3; ++i) draw_frame(windows[i], palette(2 * i + 1));

    for (int i = 0; i < 3; ++i) {
        const int width = glutGet(GLUT_WINDOW_WIDTH) / 3, height = glutGet(GLUT_WINDOW_HEIGHT) / 2;
        glViewport(i * width + width / 20, height / 15, width * 9 / 10, height * 13 / 15);
        view_rectangle(windows[i].left, windows[i].right, windows[i].bottom, windows[i].top);
        draw_seaside();
        view_rectangle(-1, 1, -1, 1);
        draw_frame((Window){-0.98, 0.98, -0.98, 0.98}, palette(2 * i + 1));
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Window to viewport", GLUT_RGB, PAPER);
    glEnableClientState(GL_VERTEX_ARRAY);
    glLineWidth(3);
    glutDisplayFunc(display);
    glutMainLoop();
}
