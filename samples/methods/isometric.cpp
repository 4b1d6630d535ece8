// Axonometric views. The isometric one shortens all three axes alike, the dimetric two, the trimetric none.
#include <chalk/gl_matrices.h>
#include <chalk/parallel_projection.h>

#include <cstdio>

#include "board.h"
using namespace board;

void show(int index, const char* name, const Mat4d& view) {
    const Vec3d lengths = foreshortening(view);
    char caption[80];
    std::snprintf(caption, sizeof caption, "%s: %.2f, %.2f, %.2f", name, lengths.x, lengths.y, lengths.z);
    panel(index, 3, caption);
    set_view(orthographic({-2, 2, -2.2, 1.8, -9, 9}) * view);
    draw_solid(house());
}

void display() {
    show(0, "isometric", isometric());
    show(1, "dimetric", axonometric(45, 15));
    show(2, "trimetric", axonometric(25, 30));
}

int main(int argc, char** argv) { return run(argc, argv, "Axonometric views", 720, 240, display); }
