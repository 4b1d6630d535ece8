// Feedback mode hands back polygons in window coordinates, clipped, culled and lit. Here they are shrunk.
#include "../sample.h"

// What GL_3D_COLOR gives for a vertex.
typedef struct {
    GLfloat position[3], colour[4];
} Vertex;

static void draw_shrunk(const Vertex* vertices, int count) {
    float centre_x = 0, centre_y = 0;
    for (int i = 0; i < count; ++i) {
        centre_x += vertices[i].position[0] / count;
        centre_y += vertices[i].position[1] / count;
    }
    glBegin(GL_POLYGON);
    for (int i = 0; i < count; ++i) {
        glColor4fv(vertices[i].colour);
        glVertex2d(mix(centre_x, vertices[i].position[0], 0.78),
                   mix(centre_y, vertices[i].position[1], 0.78));
    }
    glEnd();
}

static void display(void) {
    static GLfloat buffer[20000];
    glFeedbackBuffer(COUNT(buffer), GL_3D_COLOR, buffer);
    glRenderMode(GL_FEEDBACK);
    view_3d(0, -2.6, 4.4);
    glEnable(GL_LIGHTING);
    glColor3fv(ORANGE);
    glutSolidTorus(0.42, 1, 12, 24);
    const int used = glRenderMode(GL_RENDER);

    glClear(GL_COLOR_BUFFER_BIT);
    view_rectangle(0, glutGet(GLUT_WINDOW_WIDTH), 0, glutGet(GLUT_WINDOW_HEIGHT));
    glDisable(GL_LIGHTING);
    // Each polygon is a token, a count, and that many vertices.
    for (int at = 0; at < used && buffer[at] == GL_POLYGON_TOKEN;) {
        const int count = buffer[at + 1];
        draw_shrunk((const Vertex*)&buffer[at + 2], count);
        at += 2 + 7 * count;
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Feedback", GLUT_RGB, NIGHT);
    switch_on_light();
    glEnable(GL_CULL_FACE);
    glutDisplayFunc(display);
    glutMainLoop();
}
