// Walk with W and S, and turn with A and D. The camera is the inverse of the walker's own placement.
#include "../sample.h"

static const char* const PLAN[] = {"#########", "#...#...#", "#.#...#.#", "#...o...#", "#.#...#.#",
                                   "#.......#", "#.#...#.#", "#.......#", "#########"};

static double walker_x = 3.7, walker_z = 7.2, heading = -10;

static void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(60, viewport_aspect(), 0.05, 20);
    glMatrixMode(GL_MODELVIEW);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glRotated(-heading, 0, 1, 0);
    glTranslated(-walker_x, -0.6, -walker_z);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){-0.4f, 1, 0.8f, 0});
    draw_floor(8, WHITE, GREY);
    for (int z = 0; z < COUNT(PLAN); ++z) {
        for (int x = 0; PLAN[z][x]; ++x) {
            glColor3fv(palette(x + z));
            if (PLAN[z][x] == '#') draw_box(x, 0.6, z, 0.98, 1.2, 0.98);
            if (PLAN[z][x] == 'o') draw_ball(x, 0.35, z, 0.35);
        }
    }
    glutSwapBuffers();
}

static int is_free(double x, double z) { return PLAN[lround(z)][lround(x)] == '.'; }

static void walk(double distance) {
    const double dx = -distance * sine(heading), dz = -distance * cosine(heading);
    if (!is_free(walker_x + dx, walker_z + dz) || !is_free(walker_x + 2 * dx, walker_z + 2 * dz)) return;
    walker_x += dx;
    walker_z += dz;
}

static void on_key(unsigned char key, int x, int y) {
    (void)x, (void)y;
    if (key == 'w') walk(0.15);
    if (key == 's') walk(-0.15);
    if (key == 'a') heading += 5;
    if (key == 'd') heading -= 5;
    glutPostRedisplay();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A walk-through", GLUT_DEPTH, (GLfloat[]){0.75f, 0.87f, 0.98f});
    switch_on_light();
    glutReshapeFunc(reshape);
    glutKeyboardFunc(on_key);
    glutDisplayFunc(display);
    glutMainLoop();
}
