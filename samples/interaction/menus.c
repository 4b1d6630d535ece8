// A pop-up menu with two submenus, on the right button.
#include "../sample.h"

static int colour = 3, petals = 8;

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_2d(1.25);
    for (int layer = 0; layer < 3; ++layer) {
        use_mixed_colour(palette(colour), WHITE, 0.3 * layer);
        for (int petal = 0; petal < petals; ++petal) {
            glPushMatrix();
            glRotatef(360.0f * (petal + 0.5f * layer) / petals, 0, 0, 1);
            glScalef(1 - 0.25f * layer, 3.0f / petals, 1);
            draw_circle(GL_POLYGON, 0.55, 0, 0.5);
            glPopMatrix();
        }
    }
    glColor3fv(YELLOW);
    draw_circle(GL_POLYGON, 0, 0, 0.16);
    caption("press the right button");
    glutSwapBuffers();
}

static void choose_colour(int value) {
    colour = value;
    glutPostRedisplay();
}

static void choose_petals(int value) {
    petals = value;
    glutPostRedisplay();
}

static void quit(int value) {
    (void)value;
    glutLeaveMainLoop();
}

static void make_menus(void) {
    const char* names[] = {"Red", "Orange", "Yellow", "Green", "Blue", "Violet"};
    const int colour_menu = glutCreateMenu(choose_colour);
    for (int i = 0; i < COUNT(names); ++i) glutAddMenuEntry(names[i], i);

    const int petal_menu = glutCreateMenu(choose_petals);
    glutAddMenuEntry("Five", 5);
    glutAddMenuEntry("Eight", 8);
    glutAddMenuEntry("Thirteen", 13);

    glutCreateMenu(quit);
    glutAddSubMenu("Colour", colour_menu);
    glutAddSubMenu("Petals", petal_menu);
    glutAddMenuEntry("Quit", 0);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Menus", GLUT_RGB, NIGHT);
    make_menus();
    glutDisplayFunc(display);
    glutMainLoop();
}
