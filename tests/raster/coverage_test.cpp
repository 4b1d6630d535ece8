// Which pixels points, lines and polygons get.
#include <cmath>
#include <numbers>

#include "support/random_scene.h"

namespace chalk::test {
namespace {

void draw(GLenum mode, std::initializer_list<std::array<float, 2>> vertices) {
    glBegin(mode);
    for (const auto& vertex : vertices) glVertex2fv(vertex.data());
    glEnd();
}

/// From now on, each pixel's red counts how often it is drawn.
void count_overdraw() {
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(1, 0, 0, 0);
}

int times_drawn(const Canvas& canvas, int times) {
    return int(std::count_if(canvas.pixels().begin(), canvas.pixels().end(),
                             [times](Rgba p) { return p.r == times; }));
}

// The specification leaves these ties open. The expected pixels are llvmpipe's.

TEST(TieBreaks, PointOnACornerTakesThePixelAboveAndRight) {
    Canvas canvas(400, 400);
    draw(GL_POINTS, {{100, 100}});
    EXPECT_EQ(canvas.ink_bounds(), (Rect{100, 100, 101, 101}));
}

TEST(TieBreaks, ReadPixelsFindsAPointAtItsOwnPosition) {
    Canvas canvas(400, 400);
    for (int i = 1; i < 399; ++i) {
        draw(GL_POINTS, {{float(i), float(399 - i)}});
        Rgba found;
        glReadPixels(i, 399 - i, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &found);
        ASSERT_EQ(found, kWhite) << i;
    }
}

TEST(TieBreaks, LineBetweenRowsTakesTheLower) {
    Canvas canvas(400, 400);
    draw(GL_LINES, {{100, 100}, {200, 100}});
    EXPECT_EQ(canvas.ink_bounds(), (Rect{100, 99, 200, 100}));
}

TEST(TieBreaks, LineBetweenColumnsTakesTheLeft) {
    Canvas canvas(400, 400);
    draw(GL_LINES, {{100, 100}, {100, 200}});
    EXPECT_EQ(canvas.ink_bounds(), (Rect{99, 100, 100, 200}));
}

TEST(TieBreaks, RectangleKeepsItsLeftAndBottomEdges) {
    for (const float shift : {0.0F, 0.5F}) {
        Canvas canvas(400, 400);
        glRectf(100 + shift, 100 + shift, 200 + shift, 200 + shift);
        EXPECT_EQ(canvas.ink_bounds(), (Rect{100, 100, 200, 200}));
        EXPECT_EQ(canvas.ink(), 100 * 100);
    }
}

TEST(Triangles, CoverExactlyThePixelCentresInsideThem) {
    Dice dice(1);
    Canvas canvas(150, 130);
    for (int round = 0; round < 120; ++round) {
        // In sixteenths of a pixel, from specks to triangles far larger than the window.
        const int reach = 16 << dice.below(12);
        const int x = dice.below(150 * 16), y = dice.below(130 * 16);
        std::array<std::array<int64_t, 2>, 3> v{};
        for (auto& corner : v)
            corner = {x + dice.below(2 * reach) - reach, y + dice.below(2 * reach) - reach};
        Canvas::clear();
        glBegin(GL_TRIANGLES);
        for (const auto& corner : v) glVertex2d(double(corner[0]) / 16, double(corner[1]) / 16);
        glEnd();

        const std::vector<Rgba>& pixels = canvas.pixels();
        for (int i = 0; i < 150 * 130; ++i) {
            int left_of = 0, right_of = 0;
            for (int k = 0; k < 3; ++k) {
                const auto &from = v[k], &to = v[(k + 1) % 3];
                const int64_t side = (to[0] - from[0]) * (i / 150 * 16 + 8 - from[1]) -
                                     (to[1] - from[1]) * (i % 150 * 16 + 8 - from[0]);
                left_of += side > 0;
                right_of += side < 0;
            }
            const bool is_on_an_edge = left_of + right_of < 3;
            if (!is_on_an_edge && (pixels[i] == kWhite) != (left_of == 3 || right_of == 3))
                FAIL() << "round " << round << ", pixel " << i;
        }
    }
}

/// A jittered grid in the plane y = -1, which reaches `reach` each way from the eye.
void draw_floor(Dice& dice, int cells, float reach) {
    std::vector<std::array<float, 3>> points;
    for (int i = 0; i < (cells + 1) * (cells + 1); ++i) {
        const auto along = [&](int step) {
            return (float(step) + dice.between(-0.2F, 0.2F)) / float(cells) * 2 * reach - reach;
        };
        points.push_back({along(i % (cells + 1)), -1, along(i / (cells + 1))});
    }
    for (int row = 0; row < cells; ++row) {
        glBegin(row % 2 ? GL_TRIANGLE_STRIP : GL_QUAD_STRIP);
        for (int i = row * (cells + 1); i < (row + 1) * (cells + 1); ++i) {
            glVertex3fv(points[i].data());
            glVertex3fv(points[i + cells + 1].data());
        }
        glEnd();
    }
}

TEST(Watertight, MeshFromAboveDrawsEveryPixelOnce) {
    Dice dice(2);
    for (const int cells : {3, 17, 90, 260}) {
        Canvas canvas(200, 160);
        count_overdraw();
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glFrustum(-0.2, 0.2, -0.2, 0.2, 0.5, 10);
        glRotatef(dice.between(0, 360), 0, 0, 1);
        glRotatef(80, 1, 0, 0);
        draw_floor(dice, cells, 1.2F);
        EXPECT_EQ(times_drawn(canvas, 1), 200 * 160) << cells;
    }
}

TEST(Watertight, MeshThatPassesBehindTheEyeHasNoGapOrOverlap) {
    Dice dice(3);
    for (int round = 0; round < 24; ++round) {
        Canvas canvas(128, 128);
        count_overdraw();
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glFrustum(-0.01, 0.01, -0.01, 0.01, 0.01, 1e4);
        glRotatef(dice.between(0, 360), 0, 1, 0);
        draw_floor(dice, 2 + dice.below(12), 300);
        // The floor fills the lower half of the view, but for a row at the horizon.
        const std::vector<Rgba>& pixels = canvas.pixels();
        EXPECT_TRUE(std::all_of(pixels.begin(), pixels.begin() + 128 * 62, [](Rgba p) { return p.r == 1; }))
            << round;
    }
}

TEST(Watertight, MeshCutByAPlaneHasNoGapOrOverlap) {
    Dice dice(4);
    for (int round = 0; round < 12; ++round) {
        Canvas canvas(128, 128);
        count_overdraw();
        const std::array<GLdouble, 4> plane = {-1, 0, 0, 100};
        glClipPlane(GL_CLIP_PLANE0, plane.data());
        glEnable(GL_CLIP_PLANE0);
        glTranslatef(64, 64, 1);
        glRotatef(dice.between(0, 360), 0, 0, 1);
        glRotatef(90, 1, 0, 0);
        draw_floor(dice, 4 + dice.below(40), 120);
        EXPECT_EQ(times_drawn(canvas, 1), 100 * 128) << round;
        EXPECT_EQ(times_drawn(canvas, 0), 28 * 128) << round;
    }
}

TEST(Lines, HaveOnePixelInEachColumnWithinHalfAPixelOfTheLine) {
    Dice dice(5);
    Canvas canvas(100, 100);
    for (int round = 0; round < 60; ++round) {
        const int x0 = dice.below(30), x1 = 70 + dice.below(30), y0 = 30 + dice.below(40),
                  y1 = 30 + dice.below(40);
        Canvas::clear();
        draw(GL_LINES, {{float(x0) + 0.5F, float(y0) + 0.5F}, {float(x1) + 0.5F, float(y1) + 0.5F}});
        ASSERT_EQ(canvas.ink(), x1 - x0);
        for (int x = x0; x < x1; ++x) {
            const double y = y0 + double(y1 - y0) * (x - x0) / (x1 - x0);
            ASSERT_TRUE(canvas.at(x, int(std::floor(y + 0.4999))) == kWhite ||
                        canvas.at(x, int(std::floor(y + 0.5001))) == kWhite);
        }
    }
}

TEST(Lines, OfALoopShareNoPixel) {
    Canvas canvas;
    count_overdraw();
    draw(GL_LINE_LOOP, {{10.5F, 10.5F}, {50.5F, 10.5F}, {50.5F, 40.5F}, {10.5F, 40.5F}});
    EXPECT_EQ(times_drawn(canvas, 1), 2 * (40 + 30));
    EXPECT_EQ(times_drawn(canvas, 2), 0);
}

TEST(Lines, AreAsWideAsAskedAcrossTheirMinorAxis) {
    Canvas canvas;
    glLineWidth(4.6F);
    draw(GL_LINES, {{10.5F, 10.5F}, {50.5F, 30.5F}});
    EXPECT_EQ(canvas.ink(), 5 * 40);
}

TEST(Lines, CarryTheirStippleAlongAStripButNotBetweenLines) {
    Canvas canvas(200, 8);
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(3, 0x00F1);
    draw(GL_LINE_STRIP, {{0, 1.5F}, {50, 1.5F}, {200, 1.5F}});
    draw(GL_LINES, {{0, 4.5F}, {50, 4.5F}, {50, 4.5F}, {200, 4.5F}});
    const auto expected = [](int count) { return 0x00F1 >> (count / 3 % 16) & 1 ? kWhite : kBlack; };
    for (int x = 0; x < 200; ++x) {
        EXPECT_EQ(canvas.at(x, 1), expected(x)) << x;
        EXPECT_EQ(canvas.at(x, 4), expected(x < 50 ? x : x - 50)) << x;
    }
}

TEST(Points, OfOddSizeCentreOnAPixelAndOfEvenSizeOnACorner) {
    Canvas canvas(128, 128);
    glPointSize(5);
    draw(GL_POINTS, {{63.9F, 63.9F}});
    EXPECT_EQ(canvas.ink_bounds(), (Rect{61, 61, 66, 66}));
    Canvas::clear();
    glPointSize(4);
    draw(GL_POINTS, {{63.9F, 63.9F}});
    EXPECT_EQ(canvas.ink_bounds(), (Rect{62, 62, 66, 66}));
}

TEST(Points, ShrinkWithDistance) {
    Canvas canvas;
    const std::array<float, 3> attenuation = {0, 0, 16};
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, attenuation.data());
    glPointSize(20);
    glBegin(GL_POINTS);
    glVertex3f(32, 32, -0.5F);
    glEnd();
    EXPECT_EQ(canvas.ink(), 10 * 10);
}

TEST(Polygons, TakeTheirStippleFromTheWindowsCorner) {
    Canvas canvas(100, 100);
    std::array<GLubyte, 128> pattern{};
    pattern[4 * 3 + 1] = 0x80;
    glPolygonStipple(pattern.data());
    glEnable(GL_POLYGON_STIPPLE);
    glRecti(5, 2, 100, 100);
    EXPECT_EQ(canvas.ink(), 3 * 4);
    EXPECT_EQ(canvas.at(8 + 64, 3 + 96), kWhite);
}

/// The area that white covers, once it has been blended onto black.
double blended_area(const Canvas& canvas) {
    double area = 0;
    for (const Rgba& pixel : canvas.pixels()) area += pixel.r / 255.0;
    return area;
}

TEST(Antialiasing, CoverageAddsUpToTheTrueArea) {
    Canvas canvas(100, 100);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    for (const GLenum smooth : {GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH}) glEnable(smooth);

    glPointSize(11);
    draw(GL_POINTS, {{63.3F, 50.8F}});
    EXPECT_NEAR(blended_area(canvas), std::numbers::pi * 5.5 * 5.5, 1);

    Canvas::clear();
    glLineWidth(2.5F);
    draw(GL_LINES, {{10.2F, 20.1F}, {90.2F, 80.1F}});
    EXPECT_NEAR(blended_area(canvas), 100 * 2.5, 2);

    Canvas::clear();
    draw(GL_QUADS, {{50.3F, 10}, {90.3F, 40}, {60.3F, 80}, {20.3F, 50}});
    EXPECT_NEAR(blended_area(canvas), 50 * 50, 4);
    EXPECT_LT(times_drawn(canvas, 255), canvas.ink() - 100);
}

}  // namespace
}  // namespace chalk::test
