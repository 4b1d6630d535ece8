// Drag the pins of some string art. gluUnProject turns the pointer's position into the picture's coordinates.
#include "../sample.h"

static Point pins[] = {{-1.15, -0.8, 0}, {-0.7, 0.85, 0}, {1.1, 0.6, 0}, {0.75, -0.85, 0}};
static Point* held;

static Point under_pointer(int x, int y) {
    GLdouble modelview[16], projection[16];
    GLint viewport[4];
    glGetDoublev(GL_MODELVIEW_MATRIX, modelview);
    glGetDoublev(GL_PROJECTION_MATRIX, projection);
    glGetIntegerv(GL_VIEWPORT, viewport);

    // GLUT counts rows from the top, and GL from the bottom.
    Point point = {0, 0, 0};
    gluUnProject(x, viewport[3] - y, 0.5, modelview, projection, viewport, &point.x, &point.y, &point.z);
    return point;
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_2d(1);
    for (int i = 0; i < 4; ++i) {
        const Point a = pins[i], b = pins[(i + 1) % 4], c = pins[(i + 2) % 4];
        glColor3fv(palette(i + 1));
        for (int thread = 0; thread < 20; ++thread) {
            const double t = thread / 20.0;
            draw_line(mix(a.x, b.x, t), mix(a.y, b.y, t), mix(b.x, c.x, t), mix(b.y, c.y, t));
        }
    }
    for (int i = 0; i < 4; ++i) {
        glColor3fv(&pins[i] == held ? RED : PAPER);
        draw_circle(GL_POLYGON, pins[i].x, pins[i].y, 0.045);
    }
    glutSwapBuffers();
}

static void on_mouse(int button, int state, int x, int y) {
    const Point pointer = under_pointer(x, y);
    held = NULL;
    for (int i = 0; i < 4 && button == GLUT_LEFT_BUTTON && state == GLUT_DOWN; ++i) {
        if (fabs(pins[i].x - pointer.x) < 0.1 && fabs(pins[i].y - pointer.y) < 0.1) held = &pins[i];
    }
    glutPostRedisplay();
}

static void on_drag(int x, int y) {
    if (held) *held = under_pointer(x, y);
    glutPostRedisplay();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Dragging", GLUT_RGB, NIGHT);
    glutSetCursor(GLUT_CURSOR_CROSSHAIR);
    glutMouseFunc(on_mouse);
    glutMotionFunc(on_drag);
    glutDisplayFunc(display);
    glutMainLoop();
}
