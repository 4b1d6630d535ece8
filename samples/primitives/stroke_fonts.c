// Stroke characters are lines, so they turn, scale and slant like any other geometry.
#include "../sample.h"

static void write_centred(void* font, const char* text, float scale) {
    glPushMatrix();
    glScalef(scale, scale, 1);
    glTranslatef(-glutStrokeLength(font, (const unsigned char*)text) / 2.0f, 0, 0);
    glutStrokeString(font, (const unsigned char*)text);
    glPopMatrix();
}

static void display(void) {
    const char ring[] = "TRANSLATE * ROTATE * SCALE * SHEAR * ";
    const int length = COUNT(ring) - 1;
    glClear(GL_COLOR_BUFFER_BIT);
    view_2d(150);

    glLineWidth(2);
    for (int i = 0; i < length; ++i) {
        glPushMatrix();
        glRotatef(130 - 360.0f * i / length, 0, 0, 1);
        glTranslatef(0, 112, 0);
        glColor3fv(palette(i * 6 / length));
        write_centred(GLUT_STROKE_MONO_ROMAN, (char[]){ring[i], '\0'}, 0.2f);
        glPopMatrix();
    }

    glColor3fv(PAPER);
    glLineWidth(3);
    write_centred(GLUT_STROKE_ROMAN, "Chalk", 0.52f);

    const GLfloat slant[] = {1, 0, 0, 0, 0.35f, 1, 0, 0, 0, 0, 1, 0, 0, -38, 0, 1};
    glMultMatrixf(slant);
    glLineWidth(1);
    write_centred(GLUT_STROKE_ROMAN, "and blackboard", 0.16f);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Stroke fonts", GLUT_RGB, NIGHT);
    glutDisplayFunc(display);
    glutMainLoop();
}
