#include <array>
#include <cmath>
#include <numbers>

#include "chalk/vector.h"
#include "glu/callbacks.h"
#include "support/canvas.h"

namespace chalk::test {
namespace {

using Floats = std::vector<GLfloat>;

constexpr float kRootHalf = std::numbers::sqrt2_v<float> / 2;

/// A circle as nine rational control points (x, y, w).
Floats circle(float centre, float radius) {
    Floats points;
    for (const auto [x, y] :
         {std::array{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}}) {
        const float w = x * y != 0 ? kRootHalf : 1;
        points.insert(points.end(), {w * (centre + radius * x), w * (centre + radius * y), w});
    }
    return points;
}

class Nurbs : public ErrorTest {
public:
    Nurbs() { gluNurbsCallback(nurbs, GLU_NURBS_ERROR, error_callback()); }
    ~Nurbs() override { gluDeleteNurbsRenderer(nurbs); }

    void collect_vertices() {
        gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
        gluNurbsCallbackData(nurbs, this);
        gluNurbsCallback(nurbs, GLU_NURBS_VERTEX_DATA, as_callback([](const GLfloat* p, Nurbs* self) {
                             self->vertices.push_back({p[0], p[1], p[2]});
                         }));
        gluNurbsCallback(nurbs, GLU_NURBS_NORMAL_DATA, as_callback([](const GLfloat* n, Nurbs* self) {
                             self->normals.push_back({n[0], n[1], n[2]});
                         }));
    }

    void give_curve(Floats knots, Floats points, int order, GLenum type = GL_MAP1_VERTEX_3) const {
        gluBeginCurve(nurbs);
        gluNurbsCurve(nurbs, knots.size(), knots.data(), 3, points.data(), order, type);
        gluEndCurve(nurbs);
    }

    void give_bilinear_map(Floats corners, GLenum type) {
        const int size = int(corners.size()) / 4;
        gluNurbsSurface(nurbs, 4, line_knots.data(), 4, line_knots.data(), 2 * size, size, corners.data(), 2,
                        2, type);
    }

    /// A surface that covers the canvas, with u across and v up.
    void begin_sheet() {
        gluBeginSurface(nurbs);
        give_bilinear_map({0, 0, 0, 0, 64, 0, 64, 0, 0, 64, 64, 0}, GL_MAP2_VERTEX_3);
    }

    void give_loop(Floats points) const {
        gluBeginTrim(nurbs);
        gluPwlCurve(nurbs, int(points.size()) / 2, points.data(), 2, GLU_MAP1_TRIM_2);
        gluEndTrim(nurbs);
    }

    /// A cylinder of radius 20 round the z axis.
    void give_tube() {
        Floats points;
        const Floats ring = circle(0, 20);
        for (size_t i = 0; i < ring.size(); i += 3) {
            for (const float z : {0, 30}) {
                points.insert(points.end(), {ring[i], ring[i + 1], z * ring[i + 2], ring[i + 2]});
            }
        }
        gluBeginSurface(nurbs);
        gluNurbsSurface(nurbs, 12, circle_knots.data(), 4, line_knots.data(), 8, 4, points.data(), 3, 2,
                        GL_MAP2_VERTEX_4);
        gluEndSurface(nurbs);
    }

    Canvas canvas;
    GLUnurbs* nurbs = gluNewNurbsRenderer();
    Floats line_knots{0, 0, 1, 1}, circle_knots{0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4};
    std::vector<Vec3d> vertices, normals;
};

TEST_F(Nurbs, AUniformCubicStartsAtAWeightedMeanOfThreePoints) {
    collect_vertices();
    give_curve({0, 1, 2, 3, 4, 5, 6, 7}, {0, 0, 0, 6, 12, 0, 18, 6, 0, 30, 0, 0}, 4);
    EXPECT_LT(length(vertices.front() - Vec3d{7, 9, 0}), 1e-5);
    EXPECT_LT(length(vertices.back() - Vec3d{18, 6, 0}), 1e-5);
}

TEST_F(Nurbs, NoStepIsLongerThanTheSamplingTolerance) {
    collect_vertices();
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 3);
    glScaled(2, 2, 1);
    give_curve({0, 0, 0, 1, 1, 1}, {0, 0, 0, 2, 30, 0, 30, 30, 0}, 3);
    ASSERT_THAT(vertices.size(), testing::AllOf(testing::Gt(30), testing::Lt(60)));
    for (size_t i = 1; i < vertices.size(); ++i) EXPECT_LE(2 * length(vertices[i] - vertices[i - 1]), 3);
}

TEST_F(Nurbs, ARationalSurfaceIsAnExactCylinderWithOutwardNormals) {
    collect_vertices();
    give_tube();
    ASSERT_GT(vertices.size(), 8);
    ASSERT_EQ(normals.size(), vertices.size());
    for (size_t i = 0; i < vertices.size(); ++i) {
        EXPECT_LT(length(normals[i] * 20.0 - Vec3d{vertices[i].x, vertices[i].y, 0}), 1e-4);
    }
    EXPECT_EQ(canvas.ink(), 0);
}

TEST_F(Nurbs, CullingDropsWhatIsOutOfView) {
    collect_vertices();
    gluNurbsProperty(nurbs, GLU_CULLING, GL_TRUE);
    glTranslated(-100, 0, 0);
    give_tube();
    EXPECT_TRUE(vertices.empty());
}

TEST_F(Nurbs, ASecondMapColoursTheSurfaceAndNoStateLeaks) {
    begin_sheet();
    give_bilinear_map({0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 1, 1, 1, 1}, GL_MAP2_COLOR_4);
    gluEndSurface(nurbs);
    EXPECT_EQ(canvas.ink(), 64 * 64);
    EXPECT_THAT(canvas.at(16, 48), IsAbout(Rgba{66, 193, 255}));
    EXPECT_FALSE(glIsEnabled(GL_MAP2_COLOR_4));
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

TEST_F(Nurbs, TrimmingKeepsWhatIsToTheLeftOfEachLoop) {
    begin_sheet();
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, 12, circle_knots.data(), 3, circle(0.5, 0.5).data(), 3, GLU_MAP1_TRIM_3);
    gluEndTrim(nurbs);
    give_loop({.25, .25, .25, .75, .75, .75, .75, .25, .25, .25});
    give_loop({.375, .375, .5, .375, .5, .5, .375, .5, .375, .375});
    gluEndSurface(nurbs);
    EXPECT_NEAR(canvas.ink(), std::numbers::pi * 32 * 32 - 32 * 32 + 8 * 8, 15);
    EXPECT_EQ(canvas.at(28, 28), kWhite);
    EXPECT_EQ(canvas.at(40, 40), kBlack);
}

TEST_F(Nurbs, BadLoopsAreReportedAndDrawNothing) {
    const auto errors_of = [&](const Floats& loop) {
        begin_sheet();
        give_loop(loop);
        gluEndSurface(nurbs);
        return take_errors();
    };
    EXPECT_EQ(errors_of({0, 0, 0, 1, 1, 1, 0, 0}), Errors{GLU_NURBS_ERROR28});
    EXPECT_EQ(errors_of({0, 0, 1, 1, 1, 0, 0, 1, 0, 0}), Errors{GLU_NURBS_ERROR29});
    EXPECT_EQ(errors_of({0, 0, NAN, 1, 0, 0}), Errors{GLU_NURBS_ERROR18});
    EXPECT_EQ(canvas.ink(), 0);
}

TEST_F(Nurbs, BadKnotsAreReportedAndDrawNothing) {
    const auto errors_of = [&](const Floats& knots, int order, GLenum type = GL_MAP1_VERTEX_3) {
        give_curve(knots, {0, 0, 0, 9, 9, 0, 20, 9, 0, 30, 30, 0, 40, 0, 0}, order, type);
        return take_errors();
    };
    EXPECT_EQ(errors_of({0, 0, 1, 1}, 0), Errors{GLU_NURBS_ERROR1});
    EXPECT_EQ(errors_of({0, 0, 1}, 2), Errors{GLU_NURBS_ERROR2});
    EXPECT_EQ(errors_of({0, 1, 1, 2}, 2), Errors{GLU_NURBS_ERROR3});
    EXPECT_EQ(errors_of({0, 1, 3, 2, 4}, 2), Errors{GLU_NURBS_ERROR4});
    EXPECT_EQ(errors_of({0, 0, 1, 1, 1, 2, 2}, 2), Errors{GLU_NURBS_ERROR5});
    EXPECT_EQ(errors_of({0, 0, NAN, 1}, 2), Errors{GLU_NURBS_ERROR32});
    EXPECT_EQ(errors_of({0, 0, 1, 1}, 2, GL_RGB), Errors{GLU_NURBS_ERROR35});
    EXPECT_EQ(canvas.ink(), 0);
    EXPECT_EQ(errors_of({0, 0, 1, 1}, 2), Errors{});
    EXPECT_GT(canvas.ink(), 0);
}

TEST_F(Nurbs, CallsOutOfOrderAreReported) {
    gluEndCurve(nurbs);
    gluEndSurface(nurbs);
    gluBeginTrim(nurbs);
    gluEndTrim(nurbs);
    EXPECT_EQ(take_errors(),
              (Errors{GLU_NURBS_ERROR7, GLU_NURBS_ERROR13, GLU_NURBS_ERROR15, GLU_NURBS_ERROR17}));
}

TEST_F(Nurbs, PropertiesHaveTheSpecifiedDefaultsAndRefuseNonsense) {
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 0);
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GL_FILL);
    gluNurbsProperty(nurbs, GL_FILL, 1);
    EXPECT_EQ(take_errors(), (Errors{GLU_INVALID_VALUE, GLU_INVALID_VALUE, GLU_INVALID_ENUM}));
    for (const auto [property, expected] : {std::array{GLU_SAMPLING_TOLERANCE, 50},
                                            {GLU_DISPLAY_MODE, GLU_FILL},
                                            {GLU_SAMPLING_METHOD, GLU_PATH_LENGTH},
                                            {GLU_U_STEP, 100},
                                            {GLU_AUTO_LOAD_MATRIX, GL_TRUE}}) {
        GLfloat value = 0;
        gluGetNurbsProperty(nurbs, property, &value);
        EXPECT_EQ(value, expected);
    }
}

TEST_F(Nurbs, AnImpossibleToleranceStillFinishes) {
    collect_vertices();
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 1e-30F);
    give_curve(line_knots, {0, 0, 0, 1e30F, 1, 0}, 2);
    EXPECT_EQ(vertices.size(), 4097);
}

}  // namespace
}  // namespace chalk::test
