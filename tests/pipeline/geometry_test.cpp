// Assembly, clipping, culling and the polygon modes.
#include <cmath>
#include <limits>

#include "support/random_scene.h"

namespace chalk::test {
namespace {

constexpr std::array<std::array<int, 2>, 4> kSquare = {{{8, 8}, {56, 8}, {56, 56}, {8, 56}}};

TEST(Assembly, LongRunsDrawTheSameAsTheirPiecesDo) {
    for (const GLenum mode : {GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_POLYGON, GL_LINE_STRIP, GL_LINE_LOOP}) {
        Dice dice(7);
        std::vector<std::array<float, 2>> points(1003);
        for (auto& point : points) point = dice.several<2>(0, 64);
        Canvas canvas;
        glEnable(GL_CULL_FACE);
        glEnable(GL_COLOR_LOGIC_OP);
        glLogicOp(GL_XOR);
        glColor4f(1, 1, 1, 0);
        glBegin(mode);
        for (const auto& point : points) glVertex2fv(point.data());
        glEnd();
        ASSERT_GT(canvas.ink(), 500);

        const bool is_lines = mode < GL_TRIANGLES;
        glBegin(is_lines ? GL_LINES : GL_TRIANGLES);
        for (size_t i = 0; i + 1 < points.size() + (mode == GL_LINE_LOOP); ++i) {
            std::vector<size_t> numbers = {i, (i + 1) % points.size()};
            if (!is_lines && i == 0) continue;
            if (!is_lines) numbers.push_back(mode == GL_TRIANGLE_STRIP ? i - 1 : 0);
            if (mode == GL_TRIANGLE_STRIP && i % 2 == 0) std::swap(numbers[0], numbers[1]);
            for (const size_t number : numbers) glVertex2fv(points[number].data());
        }
        glEnd();
        EXPECT_EQ(canvas.ink(), 0) << mode;
    }
}

TEST(Assembly, LeftOverVerticesAreDropped) {
    Canvas canvas;
    for (const int x : {0, 30}) {
        glBegin(GL_TRIANGLES);
        glVertex2i(x, 0);
        glVertex2i(x + 20, 40);
        glEnd();
    }
    glVertex2i(60, 60);
    EXPECT_EQ(canvas.ink(), 0);
}

TEST(Assembly, FlatShadingTakesTheProvokingVertex) {
    for (const auto& [mode, provoking] :
         {std::pair{GL_QUADS, 3}, {GL_POLYGON, 0}, {GL_TRIANGLES, 2}, {GL_TRIANGLE_FAN, 2}}) {
        for (const bool is_cut : {false, true}) {
            Canvas canvas;
            glShadeModel(GL_FLAT);
            glBegin(mode);
            for (int i = 0; i < 4; ++i) {
                glColor3ub(10 + i, 0, 0);
                glVertex3i(kSquare[i][0], kSquare[i][1], is_cut && i == 2 ? 3 : 0);
            }
            glEnd();
            EXPECT_EQ(canvas.at(40, 10).r, 10 + provoking) << mode << ' ' << is_cut;
        }
    }
}

TEST(Assembly, ASmoothQuadSplitsFromItsFirstVertexAsOnLlvmpipe) {
    Canvas canvas;
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; ++i) {
        glColor3f(i % 2 == 0 ? 1 : 0, 0, 0);
        glVertex2iv(kSquare[i].data());
    }
    glEnd();
    EXPECT_THAT(canvas.at(32, 32), IsAbout(kRed));
}

TEST(Culling, FollowsTheWindingAndTheChosenFace) {
    for (const GLenum front : {GL_CCW, GL_CW}) {
        for (const GLenum culled : {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK}) {
            Canvas canvas;
            glEnable(GL_CULL_FACE);
            glFrontFace(front);
            glCullFace(culled);
            glRecti(0, 0, 10, 10);
            glRecti(40, 0, 20, 10);
            const int expected = culled == GL_FRONT_AND_BACK                ? 0
                                 : (culled == GL_BACK) == (front == GL_CCW) ? 100
                                                                            : 200;
            EXPECT_EQ(canvas.ink(), expected);
        }
    }
}

TEST(PolygonMode, OutlinesHaveNoDiagonalsEvenWhenClipped) {
    Canvas canvas;
    glPolygonMode(GL_FRONT, GL_LINE);
    const std::array<GLdouble, 4> plane = {-1, 0, 0, 40.5};
    glClipPlane(GL_CLIP_PLANE0, plane.data());
    glEnable(GL_CLIP_PLANE0);
    glRectf(8.5F, 8.5F, 56.5F, 56.5F);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{8, 8, 41, 57}));
    EXPECT_EQ(canvas.ink(), 2 * (32 + 48));
}

TEST(PolygonMode, EdgeFlagsHideEdgesAndPoints) {
    for (const auto& [mode, expected] : {std::pair{GL_LINE, 2 * 48}, {GL_POINT, 2}}) {
        Canvas canvas;
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        glBegin(GL_POLYGON);
        for (int i = 0; i < 4; ++i) {
            glEdgeFlag(i % 2);
            glVertex2iv(kSquare[i].data());
        }
        glEnd();
        EXPECT_EQ(canvas.ink(), expected);
    }
}

TEST(Clipping, SixUserPlanesCutAHexagon) {
    Canvas canvas(200, 200);
    glTranslatef(100, 100, 0);
    for (int i = 0; i < 6; ++i) {
        const std::array<GLdouble, 4> plane = {-1, 0, 0, 80};
        glClipPlane(GL_CLIP_PLANE0 + i, plane.data());
        glEnable(GL_CLIP_PLANE0 + i);
        glRotatef(60, 0, 0, 1);
    }
    glRecti(-500, -500, 500, 500);
    EXPECT_NEAR(canvas.ink(), 2 * std::sqrt(3) * 80 * 80, 20);
}

TEST(Clipping, VerticesAtInfinityReachTheHorizon) {
    Canvas canvas;
    glBegin(GL_TRIANGLES);
    glVertex2f(16, 16);
    glVertex4f(1, 0, 0, 0);
    glVertex4f(0, 1, 0, 0);
    glEnd();
    EXPECT_EQ(canvas.ink(), 48 * 48);
}

TEST(Clipping, GeometryStaysInsideTheViewport) {
    Canvas canvas;
    glViewport(10, 20, 30, 15);
    glRectf(-1e6F, -1e6F, 1e6F, 1e6F);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{10, 20, 40, 35}));
    EXPECT_EQ(canvas.ink(), 30 * 15);
}

TEST(Clipping, DepthRangeMapsTheNearAndFarPlanes) {
    Canvas canvas;
    glEnable(GL_DEPTH_TEST);
    glDepthRange(0.25, 0.5);
    glTranslatef(0, 0, -0.5F);
    canvas.fill();
    float depth = 0;
    glReadPixels(5, 5, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    EXPECT_NEAR(depth, 0.4375, 1e-6);
}

TEST(Clipping, NumbersThatAreNotFiniteLeaveTheContextDrawing) {
    using Limits = std::numeric_limits<float>;
    const std::array odd = {Limits::quiet_NaN(),
                            Limits::infinity(),
                            -Limits::infinity(),
                            Limits::max(),
                            -1e30F,
                            1e-40F,
                            0.0F,
                            20.0F};
    Dice dice(8);
    Canvas canvas;
    for (int round = 0; round < 300; ++round) {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        set_random_state(dice);
        glBegin(round % 10);
        for (int i = 0; i < 12; ++i) {
            std::array<float, 4> v{};
            for (float& number : v) number = dice.one_in(3) ? odd[dice.below(8)] : dice.between(0, 1);
            glTexCoord4fv(v.data());
            glNormal3fv(v.data());
            glVertex4f(64 * v[0], 64 * v[1], v[2], v[3]);
        }
        glEnd();
        glPopAttrib();
    }
    canvas.fill();
    EXPECT_EQ(std::count(canvas.pixels().begin(), canvas.pixels().end(), kWhite), 64 * 64);
}

}  // namespace
}  // namespace chalk::test
