// Each joint of an arm moves everything beyond it. The arrow keys choose a joint and bend it.
#include "../sample.h"

static float angles[] = {25, -70, -55};
static int chosen;

// Draws a link from the origin up the y axis, and leaves the origin at its far end.
static void add_link(int joint, float length, float thickness) {
    glRotatef(angles[joint], 0, 0, 1);
    glPushMatrix();
    glTranslatef(0, 0, -0.7f * thickness);
    glColor3fv(joint == chosen ? RED : INK);
    glutSolidCylinder(0.75 * thickness, 1.4 * thickness, 32, 1);
    glPopMatrix();

    glColor3fv(YELLOW);
    draw_box(0, length / 2, 0, thickness, length, thickness);
    glTranslatef(0, length, 0);
}

static void draw_gripper(void) {
    glColor3fv(INK);
    draw_box(0, 0, 0, 0.72, 0.12, 0.3);
    draw_box(-0.32, 0.26, 0, 0.08, 0.5, 0.2);
    draw_box(0.32, 0.26, 0, 0.08, 0.5, 0.2);
    glColor3fv(BLUE);
    draw_ball(0, 0.42, 0, 0.28);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(2.5, 2.5, 8.5);
    glTranslatef(-0.8f, -1.6f, 0);
    glColor3fv(GREY);
    draw_box(0, -0.3, 0, 1.8, 0.4, 1.8);
    add_link(0, 2.2f, 0.5f);
    add_link(1, 1.9f, 0.4f);
    add_link(2, 0.9f, 0.3f);
    draw_gripper();
    glutSwapBuffers();
}

static void on_special_key(int key, int x, int y) {
    (void)x, (void)y;
    if (key == GLUT_KEY_UP && chosen < 2) ++chosen;
    if (key == GLUT_KEY_DOWN && chosen > 0) --chosen;
    if (key == GLUT_KEY_LEFT) angles[chosen] += 5;
    if (key == GLUT_KEY_RIGHT) angles[chosen] -= 5;
    glutPostRedisplay();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A robot arm", GLUT_DEPTH, PAPER);
    switch_on_light();
    glutSpecialFunc(on_special_key);
    glutDisplayFunc(display);
    glutMainLoop();
}
