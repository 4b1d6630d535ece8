// Three line clippers. What they keep is red.
#include <chalk/clip.h>
#include <chalk/elementary.h>
#include <chalk/gl_matrices.h>

#include "board.h"
using namespace board;

Point3 on_circle(double degrees, double radius) {
    const auto [sine, cosine] = elementary::sine_cosine_degrees(degrees);
    return {radius * cosine, radius * sine};
}

void show(int index, const char* caption, const Outline& window, const auto& clip) {
    panel(index, 3, caption);
    set_view(orthographic({-2, 2, -2.2, 1.8, -1, 1}));
    draw(GL_LINE_LOOP, window, kInk);
    for (int i = 0; i < 14; ++i) {
        const Segment line{on_circle(i * 77, 1.75), on_circle(i * 89 + 40, 0.5 + 0.4 * (i % 4))};
        draw(line, kFaint);
        if (const auto kept = clip(HomogeneousSegment{line.from.homogeneous(), line.to.homogeneous()})) {
            glLineWidth(2);
            draw({divided_by_w(kept->from), divided_by_w(kept->to)}, kRed);
            glLineWidth(1);
        }
    }
}

void display() {
    const Outline square{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    show(0, "Cohen-Sutherland", square, cohen_sutherland);
    show(1, "Liang-Barsky", square, liang_barsky);

    Outline pentagon;
    std::vector<Plane> sides;
    for (int i = 0; i < 5; ++i) {
        pentagon.push_back(on_circle(90 + 72 * i, 1.3));
        sides.push_back(Plane::through(pentagon.back(), {-on_circle(126 + 72 * i, 1).from_origin()}));
    }
    show(2, "Cyrus-Beck", pentagon, [&](const HomogeneousSegment& line) { return cyrus_beck(line, sides); });
}

int main(int argc, char** argv) { return run(argc, argv, "Line clipping", 720, 240, display); }
