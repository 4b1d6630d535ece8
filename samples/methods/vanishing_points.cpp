// One-, two- and three-point perspective. The edges along each axis are extended to their vanishing point.
#include <chalk/perspective_projection.h>

#include "board.h"
using namespace board;

void show(int index, const char* caption, Vec3d eye, Vec3d centre) {
    const Box cube{{-1, -1, -1}, {1, 1, 1}};
    const Mat4d view = perspective(118, 1, 0.1, 20) * look_at(eye, centre, {0, 1, 0});
    const auto flat = [](Point3 p) { return Point3{p.x, p.y, 0}; };
    const std::array colours{kRed, kGreen, kBlue};

    panel(index, 3, caption);
    const auto points = principal_vanishing_points(view);
    for (int axis = 0; axis < 3; ++axis) {
        const std::optional<Point3>& point = points[axis];
        if (!point) continue;
        for (int corner = 0; corner < 8; ++corner) {
            draw({flat(view * cube.corner(corner)), flat(*point)}, (colours[axis] + kWhite) / 2.0);
        }
        glPointSize(6);
        draw(GL_POINTS, Outline{flat(*point)}, colours[axis]);
    }
    set_view(view);
    draw_solid(faces_of(cube));
}

void display() {
    show(0, "one-point", {1.8, 1.8, 3.2}, {1.8, 1.8, 0});
    show(1, "two-point", {2.4, 1.8, 2.8}, {0, 1.8, 0});
    show(2, "three-point", {2, 2.4, 2}, {0, 0, 0});
}

int main(int argc, char** argv) { return run(argc, argv, "Vanishing points", 840, 280, display); }
