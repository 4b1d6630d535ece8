// A bicubic patch under its net of control points. Evaluators work out positions, normals and colours.
#include "../sample.h"

static GLfloat controls[4][4][3];

static void define_patch(void) {
    const GLfloat heights[4][4] = {{0.6f, -0.2f, 0.9f, 0.2f},
                                   {-0.3f, 1.9f, 1.2f, -0.6f},
                                   {0.2f, 0.9f, -1.3f, 0.3f},
                                   {-0.5f, -0.2f, 0, 0.7f}};
    for (int i = 0; i < 16; ++i) {
        const int row = i / 4, column = i % 4;
        controls[row][column][0] = column - 1.5f;
        controls[row][column][1] = heights[row][column];
        controls[row][column][2] = row - 1.5f;
    }
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 12, 4, 0, 1, 3, 4, controls[0][0]);

    const GLfloat corners[4][4] = {
        {1, 0.3f, 0.2f, 1}, {1, 0.8f, 0.2f, 1}, {0.2f, 0.5f, 1, 1}, {0.3f, 0.8f, 0.4f, 1}};
    glMap2f(GL_MAP2_COLOR_4, 0, 1, 8, 2, 0, 1, 4, 2, corners[0]);
    glMapGrid2f(24, 0, 1, 24, 0, 1);
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_MAP2_COLOR_4);
    glEnable(GL_AUTO_NORMAL);
}

static void draw_net(GLenum mode) {
    for (int line = 0; line < 8; ++line) {
        glBegin(mode);
        for (int i = 0; i < 4; ++i) glVertex3fv(line < 4 ? controls[line][i] : controls[i][line - 4]);
        glEnd();
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(2.6, 3.6, 5);
    glTranslatef(0, -0.2f, 0);
    glEnable(GL_LIGHTING);
    glEvalMesh2(GL_FILL, 0, 24, 0, 24);

    glDisable(GL_LIGHTING);
    glColor3fv(GREY);
    draw_net(GL_LINE_STRIP);
    draw_net(GL_POINTS);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A Bezier surface", GLUT_DEPTH, NIGHT);
    switch_on_light();
    define_patch();
    glPointSize(5);
    glutDisplayFunc(display);
    glutMainLoop();
}
