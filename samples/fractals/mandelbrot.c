// The Mandelbrot set, coloured by how soon z -> z^2 + c escapes, and drawn as one image.
#include "../sample.h"

enum { PATIENCE = 60 };

static GLfloat image[HEIGHT][WIDTH][3];

static int steps_to_escape(double c_real, double c_imaginary) {
    double real = 0, imaginary = 0;
    int steps = 0;
    for (; steps < PATIENCE && real * real + imaginary * imaginary <= 4; ++steps) {
        const double next_real = real * real - imaginary * imaginary + c_real;
        imaginary = 2 * real * imaginary + c_imaginary;
        real = next_real;
    }
    return steps;
}

static void compute_image(void) {
    const GLfloat* ramp[] = {NIGHT, BLUE, PAPER, YELLOW, ORANGE, RED, VIOLET};
    for (int y = 0; y < HEIGHT; ++y) {
        for (int x = 0; x < WIDTH; ++x) {
            const int steps = steps_to_escape((x - 280) / 120.0, (y - 149.5) / 120.0);
            if (steps == PATIENCE) continue;
            const GLfloat *from = ramp[steps / 10], *to = ramp[steps / 10 + 1];
            for (int c = 0; c < 3; ++c) image[y][x][c] = mix(from[c], to[c], steps % 10 / 10.0);
        }
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glWindowPos2i(0, 0);
    glPixelZoom((float)glutGet(GLUT_WINDOW_WIDTH) / WIDTH, (float)glutGet(GLUT_WINDOW_HEIGHT) / HEIGHT);
    glDrawPixels(WIDTH, HEIGHT, GL_RGB, GL_FLOAT, image);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "The Mandelbrot set", GLUT_RGB, NIGHT);
    compute_image();
    glutDisplayFunc(display);
    glutMainLoop();
}
