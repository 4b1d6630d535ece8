#include "chalk/plot.h"

#include "chalk/gl_matrices.h"
#include "scenes.h"

namespace chalk::test {
namespace {

/// From -y and 45 degrees up, so that the window's y is 50 + 25 (y + z) / sqrt(2).
PlotView from_the_south() {
    return {orthographic({-2, 2, -2, 2, 0, 20}) * look_at({0, -5, 5}, {}, {0, 0, 1}), 100, 100};
}

double total_length(const std::vector<Segment>& segments) {
    double sum = 0;
    for (const Segment& segment : segments) sum += length_in_window(segment);
    return sum;
}

}  // namespace

TEST(FloatingHorizon, ShowsAllOfAFlatSurface) {
    const HeightField flat{.height = [](double, double) { return 0; }, .x_steps = 4, .y_steps = 4};
    EXPECT_NEAR(total_length(floating_horizon(flat, from_the_south())), 5 * 50 + 2 * 50 / std::sqrt(2), 1);
}

TEST(FloatingHorizon, ARidgeHidesTheCurvesInItsShadow) {
    // The ridge at y = 0 is 0.5 high, so it hides y = 0.2 and y = 0.4.
    const HeightField ridge{
        .height = [](double, double y) { return y == 0 ? 0.5 : 0; }, .x_steps = 4, .y_steps = 10};
    std::vector<Segment> curves = floating_horizon(ridge, from_the_south());
    std::erase_if(curves, [](const Segment& s) { return std::abs(s.from.x - s.to.x) < 1e-6; });
    // The side edges take one column of the horizon, a quarter of a pixel, from each end.
    EXPECT_NEAR(total_length(curves), 9 * 50, 9 * 0.5);
}

TEST(Contour, OfAConeIsACircle) {
    const std::vector<Segment> circle = contour({[](double x, double y) { return std::hypot(x, y); }}, 0.73);
    EXPECT_NEAR(total_length(circle), 2 * 3.14159 * 0.73, 0.01);
    for (const Segment& segment : circle)
        EXPECT_NEAR(std::hypot(segment.from.x, segment.from.y), 0.73, 0.002);
}

TEST(Contour, TheFarSideOfASteepRidgeIsHidden) {
    const auto roof = [](double slope) {
        return HeightField{[slope](double, double y) { return slope * (1 - std::abs(y)); }};
    };
    const std::array levels{0.23};
    EXPECT_NEAR(total_length(visible_contours(roof(0.5), levels, from_the_south())), 100, 0.5);
    EXPECT_NEAR(total_length(visible_contours(roof(2), levels, from_the_south())), 50, 0.5);
}

TEST(Plots, LeaveHolesAndRefuseEmptyGrids) {
    const HeightField nowhere{[](double, double) { return std::nan(""); }};
    EXPECT_TRUE(floating_horizon(nowhere, from_the_south()).empty());
    EXPECT_TRUE(contour(nowhere, 0).empty());
    EXPECT_THROW(contour({.height = nowhere.height, .x_steps = 0}, 0), std::invalid_argument);
    EXPECT_THROW(floating_horizon({}, from_the_south()), std::invalid_argument);
}

}  // namespace chalk::test
