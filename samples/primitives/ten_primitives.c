// The ten ways in which glBegin joins vertices up.
#include "../sample.h"

static const GLfloat RING[][2] = {{-0.5f, -0.8f}, {0.5f, -0.8f}, {0.9f, -0.3f}, {0.9f, 0.4f},
                                  {0.4f, 0.9f},   {-0.4f, 0.9f}, {-0.9f, 0.4f}, {-0.9f, -0.3f}};
static const GLfloat ZIGZAG[][2] = {{-0.8f, -0.9f}, {0.7f, -0.8f}, {-0.5f, -0.3f}, {0.9f, -0.2f},
                                    {-0.9f, 0.2f},  {0.5f, 0.3f},  {-0.6f, 0.9f},  {0.8f, 0.8f}};

static const struct {
    GLenum mode;
    const char* name;
    const GLfloat (*vertices)[2];
} PRIMITIVES[] = {
    {GL_POINTS, "points", RING},
    {GL_LINES, "lines", RING},
    {GL_LINE_STRIP, "line strip", RING},
    {GL_LINE_LOOP, "line loop", RING},
    {GL_POLYGON, "polygon", RING},
    {GL_TRIANGLES, "triangles", ZIGZAG},
    {GL_TRIANGLE_STRIP, "triangle strip", ZIGZAG},
    {GL_TRIANGLE_FAN, "triangle fan", RING},
    {GL_QUADS, "quads", RING},
    {GL_QUAD_STRIP, "quad strip", ZIGZAG},
};

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < COUNT(PRIMITIVES); ++i) {
        use_panel(i, 5, 2);
        view_2d(1.1);
        glBegin(PRIMITIVES[i].mode);
        for (int vertex = 0; vertex < 8; ++vertex) {
            glColor3fv(palette(vertex));
            glVertex2fv(PRIMITIVES[i].vertices[vertex]);
        }
        glEnd();
        caption(PRIMITIVES[i].name);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "The ten primitives", GLUT_RGB, PAPER);
    // With flat shading each piece takes the colour of one vertex, so the pieces can be told apart.
    glShadeModel(GL_FLAT);
    glPointSize(6);
    glLineWidth(3);
    glutDisplayFunc(display);
    glutMainLoop();
}
