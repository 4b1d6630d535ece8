// Quadrics with no polygons: one ray for each pixel, intersected exactly.
#include <chalk/gl_matrices.h>
#include <chalk/quadric.h>

#include "board.h"
using namespace board;
using namespace chalk::visibility;

void display() {
    const auto place = [](double x, double y, double z, Vec3d size) {
        return translation({x, y, z}) * scaling(size);
    };
    const std::array shapes{Quadric::sphere().transformed(place(0, 0, 0.9, {1.3, 0.9, 0.9})),
                            Quadric::cylinder(0, 1).transformed(place(-1.2, -0.6, 0, {0.6, 0.6, 1.6})),
                            Quadric::cone(-1, 0).transformed(place(1.2, -0.9, 2, {0.8, 0.8, 2})),
                            Quadric::paraboloid(1).transformed(place(-0.2, -2, 0, {0.7, 0.7, 0.8})),
                            Quadric::hyperboloid(-2, 2).transformed(place(0, 1.8, 1.4, {0.4, 0.4, 0.7}))};
    const std::array colours{kYellow, kBlue, kRed, kGreen, kFaint};
    const Mat4d view = perspective(32, 1, 1, 30) * look_at({1, -8, 5}, {0, 0, 0.9}, {0, 0, 1});
    const Mat4d clip_to_world = inverse(view).value_or(Mat4d());
    const Vec3d to_light = normalized(Vec3d{-1, -3, 3});

    const int side = panel(0, 1, "ray-cast quadrics");
    glBegin(GL_POINTS);
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            const double x = (2.0 * column + 1) / side - 1, y = (2.0 * row + 1) / side - 1;
            const auto seen = first_seen(ray_through(x, y, clip_to_world), shapes);
            if (!seen) continue;
            set_colour(colours[seen->index] *
                       (0.4 + 0.6 * std::abs(dot(seen->hit.normal.direction, to_light))));
            glVertex2d(x, y);
        }
    }
    glEnd();
}

int main(int argc, char** argv) { return run(argc, argv, "Quadrics", 360, 360, display); }
