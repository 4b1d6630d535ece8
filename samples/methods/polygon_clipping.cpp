// A concave polygon falls into parts. Sutherland-Hodgman joins them along the window; Weiler-Atherton does
// not.
#include <chalk/clip.h>
#include <chalk/gl_matrices.h>

#include "board.h"
using namespace board;

const Outline kComb{{-1.7, -0.9}, {0.7, -0.7}, {-1.3, -0.6}, {-1.3, -0.15}, {1.5, 0.1},
                    {-1.3, 0.3},  {-1.3, 0.6}, {0.3, 1.4},   {-1.7, 0.9}};

void show(int index, const char* caption, const Outline& window, const std::vector<Outline>& parts) {
    panel(index, 3, caption);
    set_view(orthographic({-2, 2, -2, 2, -1, 1}));
    draw(GL_LINE_LOOP, kComb, kFaint);
    draw(GL_LINE_LOOP, window, kInk);
    glLineWidth(3);
    for (const Outline& part : parts) draw(GL_LINE_LOOP, part, kRed);
    glLineWidth(1);
}

void display() {
    const Outline square{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    std::vector<Vec4d> corners;
    for (const Point3& corner : kComb) corners.push_back(corner.homogeneous());
    Outline joined;
    for (const Vec4d& corner : sutherland_hodgman(corners)) joined.push_back(divided_by_w(corner));
    show(0, "Sutherland-Hodgman", square, {joined});
    show(1, "Weiler-Atherton", square, weiler_atherton(kComb, square));

    const Outline notched{{-1, -1}, {1, -1}, {1, 1}, {0.3, 1}, {-0.1, -0.8}, {-0.5, 1}, {-1, 1}};
    show(2, "with a concave window", notched, weiler_atherton(kComb, notched));
}

int main(int argc, char** argv) { return run(argc, argv, "Polygon clipping", 720, 240, display); }
