// B-splines of rising degree on the same control points. The higher the degree, the looser they follow.
#include "../sample.h"

enum { CONTROL_COUNT = 8 };

static GLfloat controls[CONTROL_COUNT][3] = {{20, 60},  {50, 270},  {150, 250}, {110, 40},
                                             {270, 30}, {230, 270}, {380, 250}, {360, 50}};

static void draw_b_spline(GLUnurbs* nurbs, int degree) {
    // Repeating the first and last knots pins the curve to its end points.
    GLfloat knots[2 * CONTROL_COUNT];
    const int knot_count = CONTROL_COUNT + degree + 1;
    for (int i = 0; i < knot_count; ++i) knots[i] = fmin(fmax(i, degree), CONTROL_COUNT);

    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, knot_count, knots, 3, controls[0], degree + 1, GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
}

static void display(void) {
    const int degrees[] = {1, 2, 3, 5, 7};
    GLUnurbs* nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 5);
    glClear(GL_COLOR_BUFFER_BIT);
    view_rectangle(0, WIDTH, 0, HEIGHT);
    for (int i = 0; i < COUNT(degrees); ++i) {
        glColor3fv(i == 0 ? GREY : palette(i + 2));
        glLineWidth(i == 0 ? 1 : 3);
        draw_b_spline(nurbs, degrees[i]);
    }
    glColor3fv(INK);
    for (int i = 0; i < CONTROL_COUNT; ++i) draw_circle(GL_POLYGON, controls[i][0], controls[i][1], 4);
    caption("degrees 1, 2, 3, 5 and 7");
    gluDeleteNurbsRenderer(nurbs);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "B-splines", GLUT_RGB, PAPER);
    glutDisplayFunc(display);
    glutMainLoop();
}
