#include <stdio.h>
#include <string.h>

#include "cases.h"

int wrong, frame = -1;

static struct Case {
    const char* name;
    void (*display)(void);
    unsigned mode;
} cases[200], *chosen;
static int case_count;

void add_case(const char* name, void (*display)(void), unsigned mode) {
    cases[case_count++] = (struct Case){name, display, mode};
}

void start_flat(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

void start_solid(void) {
    start_flat();
    glEnable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(40, 2, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(2, 2, 4, 0, 0, 0, 0, 1, 0);
}

void start_lit(void) {
    start_solid();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
}

void triangle(void) {
    glBegin(GL_TRIANGLES);
    glVertex2f(-0.5f, -0.5f);
    glVertex2f(0.5f, -0.5f);
    glVertex2f(0, 0.5f);
    glEnd();
}

void two_faces(void) {
    glPushMatrix();
    glColor3f(1, 0, 0);
    triangle();
    glTranslatef(0, 0, -0.1f);
    glColor3f(0, 1, 0);
    triangle();
    glPopMatrix();
}

static void display(void) {
    ++frame;
    chosen->display();
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    for (int i = 0; i < case_count && argc == 3; ++i) {
        if (strcmp(cases[i].name, argv[1]) == 0) chosen = &cases[i];
    }
    if (!chosen) return puts("there is no such case"), 3;
    wrong = strcmp(argv[2], "wrong") == 0;
    if (chosen->mode & EARLY) chosen->display();
    glutInitDisplayMode(chosen->mode & ~(STILL | EARLY));
    glutInitWindowSize(200, 100);
    glutCreateWindow(chosen->name);
    glutDisplayFunc(display);
    if (!(chosen->mode & STILL)) glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
    return 0;
}
