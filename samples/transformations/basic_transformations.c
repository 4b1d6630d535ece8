// Translation, rotation, scaling, reflection and shear, each applied to the same house.
#include "../sample.h"

static void draw_house(const GLfloat* colour) {
    const GLfloat outline[][2] = {{0, 0}, {1, 0}, {1, 0.8f}, {0.5f, 1.3f}, {0, 0.8f}};
    glColor3fv(colour);
    glBegin(GL_POLYGON);
    for (int i = 0; i < COUNT(outline); ++i) glVertex2fv(outline[i]);
    glEnd();
    glRectf(0.7f, 0.8f, 0.88f, 1.3f);
    glColor3fv(PAPER);
    glRectf(0.15f, 0.05f, 0.42f, 0.55f);
    glRectf(0.6f, 0.38f, 0.85f, 0.63f);
}

static void translate(void) { glTranslatef(-1.4f, -1.1f, 0); }
static void rotate(void) { glRotatef(120, 0, 0, 1); }
static void scale(void) { glScalef(1.6f, 0.6f, 1); }
static void reflect(void) { glScalef(1, -1, 1); }

// GL has no call for a shear. This one adds -1.1 y to x.
static void shear(void) {
    const GLfloat rows[] = {1, -1.1f, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    glMultTransposeMatrixf(rows);
}

static void rotate_about_the_door(void) {
    glTranslatef(0.3f, 0, 0);
    glRotatef(-110, 0, 0, 1);
    glTranslatef(-0.3f, 0, 0);
}

static void display(void) {
    void (*transformations[])(void) = {translate, rotate, scale, reflect, shear, rotate_about_the_door};
    const char* names[] = {"translate", "rotate", "scale", "reflect", "shear", "rotate about a point"};
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < COUNT(names); ++i) {
        use_panel(i, 3, 2);
        view_2d(1.8);
        glColor3fv(GREY);
        draw_line(-1.6, 0, 1.6, 0);
        draw_line(0, -1.4, 0, 1.6);
        draw_house(GREY);
        transformations[i]();
        draw_house(palette(i));
        caption(names[i]);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Basic transformations", GLUT_RGB, PAPER);
    glutDisplayFunc(display);
    glutMainLoop();
}
