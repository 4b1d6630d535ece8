#include "chalk/camera.h"
#include "chalk/depth_cue.h"
#include "chalk/oblique.h"
#include "chalk/parallel_projection.h"
#include "chalk/perspective_projection.h"
#include "chalk/transform.h"
#include "support/geometry.h"

namespace chalk::test {

TEST(Parallel, PlanAndElevations) {
    const Point3 p{1, 2, 3};
    EXPECT_EQ(principal_view(PrincipalView::front) * p, (Point3{1, 2, 3}));
    EXPECT_EQ(principal_view(PrincipalView::rear) * p, (Point3{-1, 2, -3}));
    EXPECT_EQ(principal_view(PrincipalView::right) * p, (Point3{-3, 2, 1}));
    EXPECT_EQ(principal_view(PrincipalView::left) * p, (Point3{3, 2, -1}));
    EXPECT_EQ(principal_view(PrincipalView::plan) * p, (Point3{1, -3, 2}));
    EXPECT_EQ(principal_view(PrincipalView::underside) * p, (Point3{1, 3, -2}));
}

TEST(Parallel, IsometricShortensAllAxesAlike) {
    const double expected = std::sqrt(2.0 / 3);
    EXPECT_THAT(foreshortening(isometric()), IsCloseTo(Vec3d{expected, expected, expected}));
    EXPECT_THAT(axonometric(45, 35.264389682754654), IsCloseTo(isometric()));
}

TEST(Parallel, AxonometricForeshorteningsSquareToTwo) {
    const Vec3d lengths = foreshortening(axonometric(20, 50));
    EXPECT_NEAR(dot(lengths, lengths), 2, 1e-12);
}

TEST(Parallel, CavalierAndCabinetViewsOfAUnitCube) {
    EXPECT_THAT(foreshortening(cavalier(30)), IsCloseTo(Vec3d{1, 1, 1}));
    EXPECT_THAT(foreshortening(cabinet(30)), IsCloseTo(Vec3d{1, 1, 0.5}));
    EXPECT_THAT((cabinet(30) * Point3{0, 0, -1}), IsCloseTo(Point3{std::sqrt(3) / 4, 0.25, -1}));
    EXPECT_THAT(oblique(CHALK_CAVALIER, 30), IsCloseTo(cavalier(30)));
    EXPECT_THAT(oblique(CHALK_CABINET, 30), IsCloseTo(cabinet(30)));
}

TEST(Parallel, ObliqueProjectionSlidesAlongItsVector) {
    const Vec3d projector{1, 2, -4};
    const Point3 on_view_plane{3, 5, 2};
    EXPECT_THAT(oblique_along(projector, 2) * (on_view_plane + projector * 1.5), IsCloseTo(Point3{3, 5, -4}));
}

TEST(Parallel, TheCallForCGivesTheIdentityForBadAngles) {
    std::array<double, 16> matrix{};
    chalkObliqueMatrix(45, 30, matrix.data());
    EXPECT_THAT(Mat4d::from_array(matrix.data()), IsCloseTo(cavalier(30)));
    testing::internal::CaptureStderr();
    chalkObliqueMatrix(0, 30, matrix.data());
    EXPECT_THAT(testing::internal::GetCapturedStderr(), testing::HasSubstr("alpha must be between"));
    EXPECT_EQ(matrix, Mat4d().to_array());
}

TEST(Perspective, PointsOnOneProjectorHideEachOther) {
    const Point3 eye{0, 0, -10}, p1{1, 2, 0}, p2{3, 6, 20}, p3{2, 4, 6};
    EXPECT_TRUE(hides(eye, p1, p2));
    EXPECT_FALSE(hides(eye, p2, p1));
    EXPECT_FALSE(hides(eye, p1, p3));
    EXPECT_FALSE(hides(eye, p3, p2));
    const Mat4d m = perspective_onto({0, 0, 1, 0}, eye);
    EXPECT_THAT(m * p2, IsCloseTo(p1));
    EXPECT_THAT(m * p3, IsCloseTo(Point3{1.25, 2.5, 0}));
}

TEST(Perspective, AnyViewPlaneGetsThePointOnTheProjector) {
    Random random;
    const Plane plane{1, 2, 3, -20};
    for (int i = 0; i < 50; ++i) {
        const Point3 eye = random.point(), p = random.point() + Vec3d{2, 2, 2};
        const Point3 image = perspective_onto(plane, eye) * p;
        EXPECT_NEAR(plane.distance(image), 0, 1e-9);
        EXPECT_THAT(normalized(image - eye), IsCloseTo(normalized(p - eye)));
    }
}

TEST(Perspective, TheThreeFactorsMakeGlFrustum) {
    const ViewVolume volume{-1, 3, -2, 1, 2, 10};
    const Mat4d product =
        perspective_to_parallel(0.2) * frustum_normalisation(volume) * frustum_shear(volume);
    // Homogeneous matrices that differ by a factor are the same projection.
    for (int i = 0; i < 4; ++i) EXPECT_THAT(product.columns[i] * 10.0, IsCloseTo(frustum(volume).columns[i]));
    EXPECT_THAT((product * Point3{-1, -2, -2}), IsCloseTo(Point3{-1, -1, -1}));
    EXPECT_THAT((product * Point3{15, 5, -10}), IsCloseTo(Point3{1, 1, 1}));
}

TEST(Perspective, ASymmetricFrustumIsGluPerspective) {
    EXPECT_THAT(frustum(symmetric_volume(50, 1.5, 2, 9)), IsCloseTo(perspective(50, 1.5, 2, 9)));
    EXPECT_NEAR(symmetric_volume(90, 2, 3, 9).right, 6, 1e-12);
}

TEST(Perspective, OneTwoAndThreePointViews) {
    const auto points_from = [](Vec3d eye) {
        return principal_vanishing_points(perspective(90, 1, 1, 10) * look_at(eye, {}, {0, 1, 0}));
    };
    const auto count = [&](Vec3d eye) {
        return 3 - std::ranges::count(points_from(eye), std::optional<Point3>());
    };
    EXPECT_EQ(count({0, 0, 5}), 1);
    EXPECT_EQ(count({5, 0, 5}), 2);
    EXPECT_EQ(count({5, 5, 5}), 3);
    // Lines at 45 degrees to the line of sight vanish at the sides of a 90 degree view.
    EXPECT_NEAR(points_from({5, 0, 5})[0].value_or(Point3{}).x, -1, 1e-12);
    EXPECT_NEAR(points_from({5, 0, 5})[2].value_or(Point3{}).x, 1, 1e-12);
}

TEST(Perspective, StereoParallaxIsHorizontalAndZeroAtTheScreen) {
    const StereoPair eyes = stereo_pair(symmetric_volume(60, 1, 1, 50), 0.5, 10);
    const auto parallax = [&](double z) {
        return eyes.right * Point3{1, 2, z} - eyes.left * Point3{1, 2, z};
    };
    EXPECT_THAT(parallax(-10), IsCloseTo(Vec3d{}));
    EXPECT_GT(parallax(-20).x, 0);
    EXPECT_LT(parallax(-5).x, 0);
    EXPECT_EQ(parallax(-5).y, 0);
}

TEST(Perspective, RefusesWhatDefinesNothing) {
    EXPECT_THROW(perspective_onto({0, 0, 1, 0}, {1, 1, 0}), std::invalid_argument);
    EXPECT_THROW(symmetric_volume(60, 1, 0, 10), std::invalid_argument);
    EXPECT_THROW(symmetric_volume(180, 1, 1, 10), std::invalid_argument);
    EXPECT_THROW(oblique_along({1, 1, 0}), std::invalid_argument);
    EXPECT_THROW((Camera{.eye_offset = {0, 0, -1}}.world_to_clip()), std::invalid_argument);
}

TEST(Camera, ItsWindowFillsTheViewportWhereverTheEyeIs) {
    const Camera camera{.reference_point = {5, 1, 0},
                        .plane_normal = {{2, 0, 0}},
                        .window_width = 4,
                        .window_height = 2,
                        .eye_offset = {1, -3, 2},
                        .front = 2,
                        .back = 9};
    const Mat4d to_window = viewport_mapping({10, 20, 400, 200}) * camera.world_to_clip();
    EXPECT_THAT((to_window * Point3{5, 0, 2}), IsCloseTo(Point3{10, 20, 0}));
    EXPECT_THAT((to_window * Point3{5, 2, -2}), IsCloseTo(Point3{410, 220, 0}));
    EXPECT_NEAR((to_window * Point3{-2, 0, 0}).z, 1, 1e-12);
}

TEST(Camera, NothingBehindTheEyeWrapsRound) {
    const Camera camera{.reference_point = {0, 0, 1}, .plane_normal = {{0, 0, -1}}, .front = 0.5, .back = 1};
    const Viewport viewport;
    const Segment seen = camera.view(Segment{{0.3, 0, 0.6}, {0.3, 0, -0.6}}, viewport).value_or(Segment{});
    const Mat4d to_window = viewport_mapping(viewport) * camera.world_to_clip();
    EXPECT_THAT(seen.from, IsCloseTo(to_window * Point3{0.3, 0, 0.6}));
    EXPECT_THAT(seen.to, IsCloseTo(to_window * Point3{0.3, 0, 0.5}));
    EXPECT_THAT(seen.to, IsCloseTo(Point3{0.2, 0.5, 0}));
}

TEST(Camera, ClipsAPolygonToTheViewport) {
    const Outline huge{{-50, -50, -0.5}, {50, -50, -0.5}, {0, 50, -0.5}};
    EXPECT_NEAR(area_vector(Camera().view(huge, {0, 0, 30, 20})).z, 600, 1e-9);
}

TEST(DepthCue, FadesLinearlyBetweenItsPlanes) {
    const DepthCue cue{2, 6};
    EXPECT_EQ(cue.intensity(1), 1);
    EXPECT_EQ(cue.intensity(3), 0.75);
    EXPECT_EQ(cue.intensity(7), 0);
    EXPECT_EQ(cue.faded({1, 0, 0}, {0, 0, 1}, 4), (Vec3d{0.5, 0, 0.5}));
}

}  // namespace chalk::test
