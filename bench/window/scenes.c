/* scenes NAME: draws in a 600 x 600 GLUT window for two seconds, and prints the frames a second.
 * "first_frame" draws one frame and ends, for timing from outside, and prints its peak memory in KiB. */
#include <GL/glut.h>
#include <stdio.h>
#include <string.h>

enum { kSide = 600, kWarmUpFrames = 3, kMilliseconds = 2000 };

static void (*draw_scene)(void);
static int frame;

static void square(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glRotatef(frame, 0, 0, 1);
    glRectf(-0.5f, -0.5f, 0.5f, 0.5f);
}

static void solids(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLoadIdentity();
    glRotatef(frame, 1, 2, 0);
    glutSolidTeapot(0.35);
    glutSolidTorus(0.1, 0.75, 20, 40);
}

static void flushed_points(void) {
    for (int i = 0; i < 1000; ++i) {
        glBegin(GL_POINTS);
        glVertex2f(i / 500.0f - 1, frame % kSide * 2.0f / kSide - 1);
        glEnd();
        glFlush();
    }
}

static void animate(void) {
    static int start;
    draw_scene();
    glutSwapBuffers();
    if (++frame == kWarmUpFrames) start = glutGet(GLUT_ELAPSED_TIME);
    const int elapsed = glutGet(GLUT_ELAPSED_TIME) - start;
    if (frame <= kWarmUpFrames || elapsed < kMilliseconds) return;
    printf("%f\n", (frame - kWarmUpFrames) * 1000.0 / elapsed);
    exit(0);
}

static void print_peak_memory(void) {
    char line[256];
    FILE* status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status)) {
        if (!strncmp(line, "VmHWM:", 6)) printf("%d\n", atoi(line + 6));
    }
}

static void first_frame(void) {
    square();
    glutSwapBuffers();
    exit(0);
}

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    const int has_one_frame = !strcmp(argv[1], "first_frame");
    if (has_one_frame) atexit(print_peak_memory);
    glutInit(&argc, argv);
    draw_scene = !strcmp(argv[1], "solids")           ? solids
                 : !strcmp(argv[1], "flushed_points") ? flushed_points
                                                      : square;
    glutInitDisplayMode(draw_scene == flushed_points ? GLUT_SINGLE : GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(kSide, kSide);
    glutCreateWindow(argv[1]);
    glutDisplayFunc(has_one_frame ? first_frame : animate);
    glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
}
