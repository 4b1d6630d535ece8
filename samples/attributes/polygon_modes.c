// One concave shape, cut into triangles and drawn filled, as edges and as corners. Edge flags hide the cuts.
#include "../sample.h"

enum { CORNERS = 12 };

static void star_corner(int i) {
    const double radius = i % 2 ? 0.52 : 1;
    glVertex2d(radius * sine(-360.0 * i / CORNERS), radius * cosine(-360.0 * i / CORNERS));
}

// A flag speaks of the edge that starts at the next vertex.
static void draw_star(GLboolean show_cuts) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < CORNERS; ++i) {
        glEdgeFlag(show_cuts);
        glVertex2f(0, 0);
        glEdgeFlag(GL_TRUE);
        star_corner(i);
        glEdgeFlag(show_cuts);
        star_corner(i + 1);
    }
    glEnd();
}

static void display(void) {
    const GLenum modes[] = {GL_FILL, GL_POINT, GL_LINE, GL_LINE};
    const char* names[] = {"GL_FILL", "GL_POINT", "GL_LINE", "GL_LINE with edge flags"};
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < 4; ++i) {
        use_panel(i, 2, 2);
        view_2d(1.25);
        glTranslatef(0, 0.13f, 0);
        glColor3fv(palette(i + 3));
        glPolygonMode(GL_FRONT_AND_BACK, modes[i]);
        draw_star(i < 3);
        caption(names[i]);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Polygon modes", GLUT_RGB, PAPER);
    glPointSize(5);
    glLineWidth(2);
    glutDisplayFunc(display);
    glutMainLoop();
}
