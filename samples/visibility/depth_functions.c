// The eight depth functions. An orange bar is nearer than the blue discs, level with them, then farther.
#include "../sample.h"

static const struct {
    GLenum function;
    const char* name;
} TESTS[] = {{GL_NEVER, "GL_NEVER"},       {GL_LESS, "GL_LESS"},      {GL_EQUAL, "GL_EQUAL"},
             {GL_LEQUAL, "GL_LEQUAL"},     {GL_ALWAYS, "GL_ALWAYS"},  {GL_GEQUAL, "GL_GEQUAL"},
             {GL_NOTEQUAL, "GL_NOTEQUAL"}, {GL_GREATER, "GL_GREATER"}};

static void display(void) {
    const char* places[] = {"nearer", "level", "farther"};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < COUNT(TESTS); ++i) {
        use_panel(i, 4, 2);
        view_rectangle(-1, 1, -1.6, 1.4);
        glDepthFunc(GL_ALWAYS);
        glColor3fv(BLUE);
        glRectf(-0.7f, -1.15f, 0.7f, 1.15f);

        for (int bar = 0; bar < 3; ++bar) {
            glLoadIdentity();
            glTranslatef(0, 0.72f * (1 - bar), 0.5f * (1 - bar));
            glDepthFunc(TESTS[i].function);
            glColor3fv(ORANGE);
            glRectf(-0.55f, -0.24f, 0.55f, 0.24f);

            glDepthFunc(GL_ALWAYS);
            glColor3fv(INK);
            glRasterPos2f(-0.33f, -0.07f);
            write_text(GLUT_BITMAP_HELVETICA_10, places[bar]);
        }
        caption(TESTS[i].name);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Depth functions", GLUT_DEPTH, PAPER);
    glutDisplayFunc(display);
    glutMainLoop();
}
