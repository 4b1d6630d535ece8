// Shininess grows to the right. Plastic reflects the light's colour, metal its own, and the last row glows.
#include "../sample.h"

static void use_material(const GLfloat* body, float strength, const GLfloat* highlight, const GLfloat* glow) {
    const GLfloat diffuse[] = {strength * body[0], strength * body[1], strength * body[2], 1};
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, diffuse);
    glMaterialfv(GL_FRONT, GL_SPECULAR, highlight);
    glMaterialfv(GL_FRONT, GL_EMISSION, glow);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 12; ++i) {
        const int row = i / 4, shininess = 2 << 2 * (i % 4);
        if (row == 0) use_material(RED, 1, GREY, BLACK);
        if (row == 1) use_material(YELLOW, 0.45f, YELLOW, BLACK);
        if (row == 2) use_material(GREEN, 0.5f, GREY, (GLfloat[]){0.05f, 0.25f, 0.45f, 1});
        glMateriali(GL_FRONT, GL_SHININESS, shininess);
        use_panel(i, 4, 3);
        view_3d(0, 0, 4.6);
        glutSolidSphere(1, 64, 48);
        if (row == 2) caption("%d", shininess);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Materials", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glDisable(GL_COLOR_MATERIAL);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glutDisplayFunc(display);
    glutMainLoop();
}
