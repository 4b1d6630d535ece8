// Raise a sphere's sines and cosines to a power, and it becomes a box, a barrel or a star.
#include "../sample.h"

static double exponent_around, exponent_up;

static double signed_power(double base, double exponent) { return copysign(pow(fabs(base), exponent), base); }

static Point superellipsoid(double u, double v) {
    // The poles have no tangent to make a normal from, so stop just short of them.
    const double longitude = 360 * u, latitude = mix(-89.99999, 89.99999, v);
    const double ring = signed_power(cosine(latitude), exponent_up);
    return (Point){ring * signed_power(sine(longitude), exponent_around),
                   signed_power(sine(latitude), exponent_up),
                   ring * signed_power(cosine(longitude), exponent_around)};
}

static void display(void) {
    const double exponents[] = {0.3, 1, 1.8, 2.6};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 12; ++i) {
        exponent_around = exponents[i % 4];
        exponent_up = exponents[i / 4];
        use_panel(i, 4, 3);
        view_3d(2.2, 2.4, 4);
        glColor3fv(palette(i % 4 + i / 4));
        draw_surface(superellipsoid, 40, 32);
    }
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "Superellipsoids", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glutDisplayFunc(display);
    glutMainLoop();
}
