// A hollow block, cut open. Clipping leaves an empty shell; sectioning caps the cut.
#include <chalk/gl_matrices.h>
#include <chalk/section.h>

#include "board.h"
using namespace board;

Solid hollow_block() {
    Solid block{faces_of({{-1, -1, -1}, {1, 1, 1}})};
    for (const Outline& face : faces_of({{-0.6, -0.6, -0.6}, {0.6, 0.6, 0.6}})) {
        block.faces.emplace_back(face.rbegin(), face.rend());
    }
    return block;
}

void show(int index, const char* caption, const Solid& solid) {
    panel(index, 3, caption);
    set_view(perspective(36, 1, 1, 20) * look_at({2.5, 3, 5}, {0, -0.2, 0}, {0, 1, 0}));
    draw_solid(solid.faces);
    glEnable(GL_DEPTH_TEST);
    for (const Outline& cap : solid.caps) draw(GL_POLYGON, cap, lit(kRed, plane_of(cap).normal()));
    glDisable(GL_DEPTH_TEST);
}

void display() {
    const Solid cut = section(hollow_block(), Plane{-0.3, -0.5, -1, 0.3});
    show(0, "clipped", {cut.faces});
    show(1, "capped", cut);
    const std::array wedge{Plane{0, -1, 0, 0.3}, Plane{-1, 0, -1, 0.5}};
    show(2, "cut by two planes", section(hollow_block(), wedge));
}

int main(int argc, char** argv) { return run(argc, argv, "Sections", 720, 240, display); }
