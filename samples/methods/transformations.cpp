// Composite transformations of a house. The faint one is where it started.
#include <chalk/parallel_projection.h>
#include <chalk/transform.h>

#include "board.h"
using namespace board;

void show(int index, const char* caption, const Mat4d& transformation) {
    panel(index, 4, caption);
    const Mat4d view = orthographic({-3, 3, -3, 3, -9, 9}) * axonometric(25, 20);
    set_view(view);
    for (const Outline& face : house()) draw(GL_LINE_LOOP, face, kFaint);
    set_view(view * transformation);
    draw_solid(house());
}

void display() {
    show(0, "scaled about a corner", scaling_about({-1, -1, 1}, {0.5, 1.5, 0.5}));
    show(1, "sheared", shear({0, 1, 0, 1}, {0.6, 0, 0}));
    show(2, "reflected", reflection({1, 0, 0, -0.6}));
    show(3, "rotated about an edge", rotation_about(35, {-1, -1, -1}, {-1, -1, 1}));
}

int main(int argc, char** argv) { return run(argc, argv, "Transformations", 800, 200, display); }
