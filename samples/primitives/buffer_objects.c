// A sunflower's seeds, written once into a buffer object and drawn from there with one call.
#include "../sample.h"

enum { SEEDS = 700, CORNERS = 6 };

// The layout that GL_C4UB_V2F names.
typedef struct {
    GLubyte colour[4];
    GLfloat x, y;
} Vertex;

static GLint firsts[SEEDS];
static GLsizei counts[SEEDS];

static void sow(Vertex* vertex) {
    const double golden_angle = 180 * (3 - sqrt(5));
    for (int seed = 0; seed < SEEDS; ++seed) {
        const double angle = seed * golden_angle, distance = sqrt((seed + 0.5) / SEEDS);
        const double size = mix(0.02, 0.034, distance);
        firsts[seed] = seed * CORNERS;
        counts[seed] = CORNERS;
        for (int corner = 0; corner < CORNERS; ++corner) {
            *vertex++ = (Vertex){{mix(150, 255, distance), mix(50, 215, distance), 45, 255},
                                 distance * cosine(angle) + size * cosine(angle + 60 * corner),
                                 distance * sine(angle) + size * sine(angle + 60 * corner)};
        }
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_2d(1.1);
    glMultiDrawArrays(GL_TRIANGLE_FAN, firsts, counts, SEEDS);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Buffer objects", GLUT_RGB, NIGHT);
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof(Vertex) * SEEDS * CORNERS, NULL, GL_STATIC_DRAW);
    sow(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY));
    glUnmapBuffer(GL_ARRAY_BUFFER);

    // While a buffer is bound, the pointer is an offset into it.
    glInterleavedArrays(GL_C4UB_V2F, 0, NULL);
    glutDisplayFunc(display);
    glutMainLoop();
}
