// Two line drawings of z = f(x, y), with the hidden parts removed.
#include <chalk/elementary.h>
#include <chalk/gl_matrices.h>
#include <chalk/plot.h>

#include "board.h"
using namespace board;
using namespace chalk::visibility;

double ripple(double x, double y) {
    const double r = std::sqrt(x * x + y * y);
    return 0.8 * elementary::cos(10 * r) * elementary::exp(-2.5 * r);
}

PlotView begin_plot(int index, const char* caption) {
    const int side = panel(index, 2, caption);
    set_view(orthographic({0, double(side), 0, double(side), -2, 2}));
    return {perspective(31, 1, 1, 20) * look_at({2, -4.5, 2.8}, {}, {0, 0, 1}), side, side};
}

void display() {
    const HeightField field{.height = ripple, .x_steps = 100, .y_steps = 40};
    for (const Segment& line : floating_horizon(field, begin_plot(0, "floating horizon"))) draw(line, kInk);

    std::vector<double> levels;
    for (int i = -12; i < 24; ++i) levels.push_back((i + 0.5) / 30);
    const HeightField fine{.height = ripple, .x_steps = 80, .y_steps = 80};
    for (const Segment& line : visible_contours(fine, levels, begin_plot(1, "contours"))) draw(line, kBlue);
}

int main(int argc, char** argv) { return run(argc, argv, "Surface plots", 720, 360, display); }
