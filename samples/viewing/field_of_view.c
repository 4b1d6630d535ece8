// A wide lens close up and a narrow one far away. The ball keeps its size while the perspective flattens.
#include "../sample.h"

static void draw_colonnade(void) {
    draw_floor(6, WHITE, GREY);
    for (int z = 0; z < 5; ++z) {
        glColor3fv(palette(z + 1));
        draw_box(-1.6, 1.1, 0.6 - 1.5 * z, 0.35, 2.2, 0.35);
        draw_box(1.6, 1.1, 0.6 - 1.5 * z, 0.35, 2.2, 0.35);
    }
    glColor3fv(RED);
    draw_ball(0, 0.7, 0, 0.7);
}

static void display(void) {
    const int angles[] = {100, 60, 30, 10};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 4; ++i) {
        // From here the view is 3.6 units tall at the ball.
        const double distance = 1.8 * cosine(angles[i] / 2.0) / sine(angles[i] / 2.0);
        use_panel(i, 2, 2);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        gluPerspective(angles[i], viewport_aspect(), distance / 4, distance + 10);
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
        gluLookAt(0, 0.9 + 0.15 * distance, distance, 0, 0.9, 0, 0, 1, 0);
        draw_colonnade();
        caption("%d degrees", angles[i]);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Field of view", GLUT_DEPTH, (GLfloat[]){0.8f, 0.9f, 0.98f});
    switch_on_light();
    glutDisplayFunc(display);
    glutMainLoop();
}
