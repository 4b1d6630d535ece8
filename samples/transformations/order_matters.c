// The same two calls in either order. The one written last acts on the object first.
#include "../sample.h"

static void draw_arrow(void) {
    glRectf(-0.3f, -0.07f, 0.05f, 0.07f);
    glBegin(GL_TRIANGLES);
    glVertex2f(0.05f, -0.2f);
    glVertex2f(0.35f, 0);
    glVertex2f(0.05f, 0.2f);
    glEnd();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    for (int panel = 0; panel < 2; ++panel) {
        use_panel(panel, 2, 1);
        view_2d(1.3);
        glTranslatef(-0.8f, -0.7f, 0);
        glColor3fv(INK);
        draw_line(-0.4, 0, 2, 0);
        draw_line(0, -0.4, 0, 2);

        for (int step = 0; step <= 5; ++step) {
            const float t = step / 5.0f;
            glPushMatrix();
            if (panel == 0) {
                glTranslatef(1.6f * t, 0, 0);
                glRotatef(75 * t, 0, 0, 1);
            } else {
                glRotatef(75 * t, 0, 0, 1);
                glTranslatef(1.6f * t, 0, 0);
            }
            use_mixed_colour(GREY, panel == 0 ? RED : BLUE, t);
            draw_arrow();
            glPopMatrix();
        }
        caption(panel == 0 ? "glTranslate, then glRotate" : "glRotate, then glTranslate");
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Order matters", GLUT_RGB, PAPER);
    glutDisplayFunc(display);
    glutMainLoop();
}
