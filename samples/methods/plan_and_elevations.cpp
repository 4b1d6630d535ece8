// The principal views of an engineering drawing.
#include <chalk/gl_matrices.h>
#include <chalk/parallel_projection.h>

#include "board.h"
using namespace board;

void show(int index, const char* caption, PrincipalView view) {
    panel(index, 3, caption);
    set_view(orthographic({-1.8, 1.8, -1.8, 1.8, -9, 9}) * principal_view(view));
    draw_solid(house());
}

void display() {
    show(0, "plan", PrincipalView::plan);
    show(1, "front elevation", PrincipalView::front);
    show(2, "side elevation", PrincipalView::right);
}

int main(int argc, char** argv) { return run(argc, argv, "Plan and elevations", 720, 240, display); }
