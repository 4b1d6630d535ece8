/* Plain GLUT programs for the visibility methods: scenes NAME [NUMBER [single]]. */
#include <GL/glut.h>
#include <stdlib.h>
#include <string.h>

static unsigned seed;
static int number;

static float between(float low, float high) {
    seed = seed * 1664525u + 1013904223u;
    return low + (high - low) * (float)(seed >> 8) / (1 << 24);
}

static void light(void) {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
}

/* Some reach past the sides and the near plane. */
static void random_triangles(int count, float size) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < count; ++i) {
        const float x = between(-2, 2), y = between(-2, 2), z = between(-2, 2);
        for (int corner = 0; corner < 3; ++corner) {
            float v[6];
            for (int k = 0; k < 6; ++k) v[k] = between(-1, 1);
            glColor3f(0.6f + 0.4f * v[0], 0.6f + 0.4f * v[1], 0.6f + 0.4f * v[2]);
            glVertex3f(x + size * v[3], y + size * v[4], z + size * v[5]);
        }
    }
    glEnd();
}

static void tangle(void) { random_triangles(number % 2 ? 60 : 600, number % 2 ? 3 : 0.7f); }

static void flushes(void) {
    for (int i = 0; i < number; ++i) {
        random_triangles(1, 1);
        glFlush();
    }
}

static void too_many(void) { random_triangles(700000, 0.01f); }

static void label(const char* text) {
    glRasterPos3f(-1, 1, 0);
    while (*text) glutBitmapCharacter(GLUT_BITMAP_8_BY_13, *text++);
}

/* Texture, fog, two-sided light, a clip plane, a scissor box, outlines, text, glass and an overlay. */
static void everything(void) {
    static const GLubyte checks[] = {255, 255, 255, 90, 90, 200, 90, 90, 200, 255, 255, 255};
    static const GLdouble plane[] = {0, 0, -1, 0.6};
    light();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glEnable(GL_FOG);
    glFogf(GL_FOG_DENSITY, 0.1f);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, checks);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glutSolidTeapot(1.3);
    glDisable(GL_TEXTURE_2D);
    label("between");

    glClipPlane(GL_CLIP_PLANE0, plane);
    glEnable(GL_CLIP_PLANE0);
    glShadeModel(GL_FLAT);
    glScissor(20, 10, 100, 75);
    glEnable(GL_SCISSOR_TEST);
    glColor3f(1, 0.5f, 0);
    glutSolidTorus(0.8, 1.5, 10, 16);
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_CLIP_PLANE0);

    glDisable(GL_LIGHTING);
    glTranslatef(1, 0.8f, 0.5f);
    glColor3f(1, 1, 1);
    glutWireCube(1);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
    glColor3f(0, 0.5f, 0);
    glutSolidCube(1);

    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 0, 0, 0.5f);
    glRectf(-3, -1, 0, 0);
    glColor4f(0, 0, 1, 1);
    glutSolidCone(0.4, 2, 8, 1);
    glDisable(GL_DEPTH_TEST);
    glRectf(-2, -3, -1.8f, 1);
}

/* Everything at one depth, so that only the depth function decides. */
static void ties(void) {
    glDepthFunc(number ? GL_LEQUAL : GL_LESS);
    glLoadIdentity();
    glTranslatef(0, 0, -5);
    for (int i = 0; i < 6; ++i) {
        glColor3f(between(0, 1), 1, 0.2f * i);
        glRectf(-2 + 0.4f * i, -2 + 0.3f * i, 0.3f * i, 0.4f * i);
        glColor3f(1, 0, 0);
        glBegin(GL_LINES);
        glVertex2f(-3, -1.5f + 0.5f * i);
        glVertex2f(3, -1.5f + 0.5f * i);
        glEnd();
    }
}

/* A near cube, and then a far one if asked. */
static void cubes(void) {
    light();
    glutSolidCube(1.6);
    glFlush();
    label("cube");
    glTranslatef(0, 0, -2);
    glColor3f(1, 0, 0);
    if (number) glutSolidCube(1.6);
}

/* The number's digits in base 4 are the order. */
static void glass(void) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int place = 0; place < 4; ++place) {
        const int i = number >> 2 * place & 3;
        glPushMatrix();
        glRotatef(50.0f * i, 0.3f * i, 1, 0);
        glColor4f(i == 0, i == 1 || i == 3, i >= 2, i == 3 ? 1 : 0.5f);
        glRectf(-1.5f, -1.5f, 1.5f, i == 3 ? -0.5f : 1.5f);
        glFlush();
        glPopMatrix();
    }
}

static void cube_of_quads(void) {
    for (int side = 0; side < 6; ++side) {
        glPushMatrix();
        glRotatef(side < 4 ? 90.0f * side : 180.0f * side + 90, side >= 4, side < 4, 0);
        glTranslatef(0, 0, 0.8f);
        glRectf(-0.8f, -0.8f, 0.8f, 0.8f);
        glPopMatrix();
    }
}

static void solids(void) {
    glPushMatrix();
    if (number == 3) {
        glutSolidCube(1.6);
    } else {
        cube_of_quads();
    }
    glRotatef(70, 1, 0.5f, 0);
    glutSolidTorus(0.3, 1.5, 5, 9);
    glPopMatrix();
}

/* 0: filled. 1: wire polygons. 2: hidden lines by polygon offset. 3: filled, with GLUT's cube. */
static void line_drawing(void) {
    glPolygonMode(GL_FRONT_AND_BACK, number == 1 || number == 2 ? GL_LINE : GL_FILL);
    solids();
    if (number != 2) return;
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
    glColor3f(0, 0, 0);
    solids();
}

static void tricks(void) {
    GLubyte pixel[4];
    random_triangles(10, 2);
    glReadPixels(5, 5, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    glDepthFunc(GL_GREATER);
    random_triangles(3, 2);
    glDepthFunc(GL_LESS);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    random_triangles(3, 2);
    glStencilFunc(GL_EQUAL, 0, 255);
    random_triangles(3, 2);
    glDisable(GL_STENCIL_TEST);
    random_triangles(10, 2);
}

static void no_depth_test(void) {
    glDisable(GL_DEPTH_TEST);
    random_triangles(5, 2);
}

static const struct Scene {
    const char* name;
    void (*draw)(void);
} scenes[] = {{"tangle", tangle},     {"flushes", flushes},
              {"too_many", too_many}, {"everything", everything},
              {"ties", ties},         {"cubes", cubes},
              {"glass", glass},       {"line_drawing", line_drawing},
              {"tricks", tricks},     {"no_depth_test", no_depth_test}},
  *chosen = scenes;

static void display(void) {
    seed = (unsigned)number;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(45, 4.0 / 3, 3, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(2, 1.5, 5, 0, 0, 0, 0, 1, 0);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_DEPTH_TEST);
    chosen->draw();
    glPopAttrib();
    glFlush();
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    while (argc > 1 && strcmp(chosen->name, argv[1]) != 0) ++chosen;
    number = argc > 2 ? atoi(argv[2]) : 0;
    glutInitWindowPosition(0, 0);
    glutInitDisplayMode((argc > 3 ? GLUT_SINGLE : GLUT_DOUBLE) | GLUT_DEPTH | GLUT_STENCIL);
    glutInitWindowSize(200, 150);
    glutCreateWindow("scenes");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
