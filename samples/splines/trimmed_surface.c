// A NURBS surface with holes. Trimming loops lie in its parameter square, and keep what is on their left.
#include "../sample.h"

// A polygon with a wavy outline, counterclockwise. It ends where it began.
static void trim_round_edge(GLUnurbs* nurbs) {
    GLfloat edge[121][2];
    for (int i = 0; i < COUNT(edge); ++i) {
        const double angle = i * 3 % 360, radius = 0.46 + 0.03 * cosine(6 * angle);
        edge[i][0] = 0.5 + radius * cosine(angle);
        edge[i][1] = 0.5 + radius * sine(angle);
    }
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, COUNT(edge), edge[0], 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
}

// An exact circle, clockwise: four rational arcs, whose middle control points have less weight.
static void trim_hole(GLUnurbs* nurbs, float u, float v, float radius) {
    const int square[][2] = {{1, 0}, {1, -1}, {0, -1}, {-1, -1}, {-1, 0}, {-1, 1}, {0, 1}, {1, 1}, {1, 0}};
    GLfloat knots[] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}, controls[9][3];
    for (int i = 0; i < 9; ++i) {
        const float weight = i % 2 ? sqrt(0.5) : 1;
        controls[i][0] = weight * (u + radius * square[i][0]);
        controls[i][1] = weight * (v + radius * square[i][1]);
        controls[i][2] = weight;
    }
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, COUNT(knots), knots, 3, controls[0], 3, GLU_MAP1_TRIM_3);
    gluEndTrim(nurbs);
}

static void display(void) {
    GLfloat knots[] = {0, 0, 0, 1, 1, 1};
    GLfloat dome[3][3][3] = {{{-2, -0.6f, -2}, {-2, 0.6f, 0}, {-2, -0.6f, 2}},
                             {{0, 0.6f, -2}, {0, 1.8f, 0}, {0, 0.6f, 2}},
                             {{2, -0.6f, -2}, {2, 0.6f, 0}, {2, -0.6f, 2}}};
    GLUnurbs* nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 6);

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(1.6, 5.4, 4.6);
    glTranslatef(0, -0.3f, 0);
    glColor3fv(ORANGE);
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 6, knots, 6, knots, 3, 9, dome[0][0], 3, 3, GL_MAP2_VERTEX_3);
    trim_round_edge(nurbs);
    trim_hole(nurbs, 0.5f, 0.5f, 0.17f);
    for (int angle = 0; angle < 360; angle += 60) {
        trim_hole(nurbs, 0.5 + 0.33 * cosine(angle), 0.5 + 0.33 * sine(angle), 0.09f);
    }
    gluEndSurface(nurbs);
    gluDeleteNurbsRenderer(nurbs);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A trimmed surface", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glEnable(GL_AUTO_NORMAL);
    glutDisplayFunc(display);
    glutMainLoop();
}
