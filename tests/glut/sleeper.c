/* Animates as the textbooks do: it draws, flushes and sleeps, a hundred times in one display callback. */
#include <GL/glut.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static void display(void) {
    for (int level = 1; level <= 100; ++level) {
        glClearColor(0, 0, level / 255.0f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glFlush();
        sleep(10);
    }
    printf("%d ms, %ld s\n", glutGet(GLUT_ELAPSED_TIME), (long)time(NULL));
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutCreateWindow("sleeper");
    glutDisplayFunc(display);
    glutMainLoop();
}
