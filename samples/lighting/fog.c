// Fog by distance in its three modes, and mist by height, from a fog coordinate at each vertex.
#include "../sample.h"

static void draw_tree(float x, float z) {
    glColor3f(0.1f, 0.35f, 0.25f);
    glBegin(GL_TRIANGLES);
    for (int tier = 0; tier < 4; ++tier) {
        const float base = 0.5f * tier, spread = 0.7f - 0.13f * tier;
        glFogCoordf(2 - base);
        glVertex3f(x - spread, base, z);
        glVertex3f(x + spread, base, z);
        glFogCoordf(fmaxf(1 - base, 0));
        glVertex3f(x, base + 1, z);
    }
    glEnd();
}

static void display(void) {
    const GLenum modes[] = {GL_LINEAR, GL_EXP, GL_EXP2, GL_LINEAR};
    const char* names[] = {"GL_LINEAR", "GL_EXP", "GL_EXP2", "by height"};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 4; ++i) {
        const int by_height = i == 3;
        glFogi(GL_FOG_MODE, modes[i]);
        glFogi(GL_FOG_COORD_SRC, by_height ? GL_FOG_COORD : GL_FRAGMENT_DEPTH);
        glFogf(GL_FOG_END, by_height ? 2 : 22);
        use_panel(i, 2, 2);
        view_3d(0, 0.6, 5);
        glTranslatef(0, -1.1f, 0);
        for (int tree = 0; tree < 14; ++tree)
            draw_tree((1.4 + 0.3 * tree) * sine(137.5 * tree + 250), -1.1f * tree);
        caption(names[i]);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Fog", GLUT_DEPTH, PAPER);
    glFogfv(GL_FOG_COLOR, PAPER);
    glFogf(GL_FOG_DENSITY, 0.1f);
    glEnable(GL_FOG);
    glutDisplayFunc(display);
    glutMainLoop();
}
