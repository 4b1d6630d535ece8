#include "chalk/transform.h"

#include "support/geometry.h"

namespace chalk::test {

TEST(Transform, TranslationMovesPointsButNotVectors) {
    const Mat4d m = translation({1, 2, 3});
    EXPECT_EQ((m * Point3{1, 1, 1}), (Point3{2, 3, 4}));
    EXPECT_EQ(transformed(m, Vec3d{1, 1, 1}), (Vec3d{1, 1, 1}));
}

TEST(Transform, ScalingKeepsItsFixedPoint) {
    const Mat4d m = scaling_about({1, 2, 3}, {2, 3, 4});
    EXPECT_EQ((m * Point3{1, 2, 3}), (Point3{1, 2, 3}));
    EXPECT_EQ((m * Point3{2, 3, 4}), (Point3{3, 5, 7}));
}

TEST(Transform, ShearSlidesByDistanceFromItsPlane) {
    EXPECT_EQ((shear_z(2, 3, 1) * Point3{0, 0, 3}), (Point3{4, 6, 3}));
    EXPECT_EQ((shear({0, 5, 0, -5}, {1, 0, 0}) * Point3{7, 1, 7}), (Point3{7, 1, 7}));
    EXPECT_EQ((shear({0, 5, 0, -5}, {1, 0, 0}) * Point3{0, 4, 0}), (Point3{3, 4, 0}));
}

TEST(Transform, ReflectionSwapsTheSidesOfItsMirror) {
    EXPECT_THAT((reflection({1, -1, 0, 0}) * Point3{3, 1, 5}), IsCloseTo(Point3{1, 3, 5}));
    EXPECT_THAT((reflection({0, 0, 2, -4}) * Point3{1, 1, 5}), IsCloseTo(Point3{1, 1, -1}));
}

TEST(Transform, AThirdOfATurnAboutTheDiagonalPermutesTheAxes) {
    const Mat4d m = rotation_about(120, {1, 1, 1}, {2, 2, 2});
    EXPECT_THAT((m * Point3{1, 0, 0}), IsCloseTo(Point3{0, 1, 0}));
    EXPECT_THAT((m * Point3{0, 1, 0}), IsCloseTo(Point3{0, 0, 1}));
}

TEST(Transform, FiveStepsAgreeWithRodrigues) {
    Random random;
    std::vector<Vec3d> axes{{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, 0, -1}};
    for (int i = 0; i < 100; ++i) axes.push_back(random.vector());
    for (const Vec3d& axis : axes) {
        const Point3 from = random.point(5);
        const double angle = random.number(-360, 360);
        EXPECT_THAT(rotation_in_five_steps(angle, from, from + axis),
                    IsCloseTo(rotation_about(angle, from, from + axis)));
    }
}

TEST(Transform, RollComesBeforePitchAndYaw) {
    // Rolling takes x to y, pitching takes y to z, and yawing takes z to x.
    EXPECT_THAT((roll_pitch_yaw(90, 0, 0) * Point3{1, 0, 0}), IsCloseTo(Point3{0, 1, 0}));
    EXPECT_THAT((roll_pitch_yaw(90, 90, 0) * Point3{1, 0, 0}), IsCloseTo(Point3{0, 0, 1}));
    EXPECT_THAT((roll_pitch_yaw(90, 90, 90) * Point3{1, 0, 0}), IsCloseTo(Point3{1, 0, 0}));
}

TEST(Transform, ChangeOfBasisNamesTheSamePoint) {
    const Basis from{{1, 0, 0}, {2, 0, 0}, {1, 1, 0}, {0, 0, 1}};
    const Basis to{{0, 0, 1}, {0, 1, 0}, {-1, 0, 0}, {0, 0, 2}};
    // (1, 2, 3) in `from` is the world's (5, 2, 3).
    EXPECT_THAT((change_of_basis(from, to) * Point3{1, 2, 3}), IsCloseTo(Point3{2, -5, 1}));
}

TEST(Transform, NormalsAndPlanesFollowTheirSurface) {
    const Mat4d m = translation({1, 2, 3}) * scaling({1, 4, 1}) * rotation(30, {1, 1, 0});
    const Outline triangle{{1, 0, 0}, {0, 2, 0}, {0, 0, 3}};
    const Plane plane = plane_of(triangle);
    const Outline moved{m * triangle[0], m * triangle[1], m * triangle[2]};
    EXPECT_THAT(transformed(m, plane.normal()).direction, IsCloseTo(plane_of(moved).normal().direction));
    for (const Point3& corner : moved) EXPECT_NEAR(transformed(m, plane).distance(corner), 0, 1e-12);
}

TEST(ViewingFrame, GivesTheMatrixOfGluLookAt) {
    Random random;
    for (int i = 0; i < 100; ++i) {
        const Point3 eye = random.point(9), centre = random.point(9);
        const Vec3d up = random.vector();
        EXPECT_THAT(world_to_basis(viewing_frame(eye, centre, up)),
                    IsCloseTo(look_at(eye.from_origin(), centre.from_origin(), up)));
    }
}

TEST(ViewingFrame, HasNTowardsTheViewer) {
    const Basis frame = viewing_frame({5, 0, 0}, {}, {1, 1, 0});
    EXPECT_THAT(frame.u, IsCloseTo(Vec3d{0, 0, -1}));
    EXPECT_THAT(frame.v, IsCloseTo(Vec3d{0, 1, 0}));
    EXPECT_THAT(frame.n, IsCloseTo(Vec3d{1, 0, 0}));
}

TEST(Transform, RefusesWhatDefinesNothing) {
    EXPECT_THROW(rotation_about(10, {1, 1, 1}, {1, 1, 1}), std::invalid_argument);
    EXPECT_THROW(reflection({0, 0, 0, 1}), std::invalid_argument);
    EXPECT_THROW(shear({0, 0, 1, 0}, {0, 1, 1}), std::invalid_argument);
    EXPECT_THROW(viewing_frame({}, {0, 1, 0}, {0, 1, 0}), std::invalid_argument);
    EXPECT_THROW(world_to_basis({{}, {1, 0, 0}, {2, 0, 0}, {0, 0, 1}}), std::invalid_argument);
}

}  // namespace chalk::test
