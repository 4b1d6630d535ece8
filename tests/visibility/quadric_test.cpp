#include "chalk/quadric.h"

#include "chalk/gl_matrices.h"
#include "scenes.h"

namespace chalk::test {
namespace {

Hit hit_on(const auto& shape, const Ray& ray) { return first_hit(ray, shape).value_or(Hit{-1, {}, {}}); }

}  // namespace

TEST(Quadric, ARayMeetsASphereOnItsNearSide) {
    const Sphere sphere{{0, 0, -10}, 5};
    const Hit hit = hit_on(sphere, {{3, 0, 0}, {0, 0, -2}});
    EXPECT_EQ(hit.t, 3);
    EXPECT_THAT(hit.normal.direction, IsCloseTo(Vec3d{0.6, 0, 0.8}));
    EXPECT_EQ(hit_on(sphere, {{0, 0, -10}, {1, 0, 0}}).t, 5);
    EXPECT_FALSE(first_hit({{6, 0, 0}, {0, 0, -1}}, sphere));
    EXPECT_FALSE(first_hit({{}, {0, 0, 1}}, sphere));
}

TEST(Quadric, EachShapeHasItsRadiusAtItsHeight) {
    const Ray at_height_two{{9, 0, 2}, {-1, 0, 0}};
    EXPECT_NEAR(hit_on(Quadric::cylinder(0, 3), at_height_two).point.x, 1, 1e-12);
    EXPECT_NEAR(hit_on(Quadric::cone(0, 3), at_height_two).point.x, 2, 1e-12);
    EXPECT_NEAR(hit_on(Quadric::paraboloid(3), at_height_two).point.x, std::sqrt(2), 1e-12);
    EXPECT_NEAR(hit_on(Quadric::hyperboloid(0, 3), at_height_two).point.x, std::sqrt(5), 1e-12);
    EXPECT_FALSE(first_hit(at_height_two, Quadric::cylinder(0, 1)));
}

TEST(Quadric, ARayAlongAParaboloidsAxisHasOneRoot) {
    EXPECT_THAT(hit_on(Quadric::paraboloid(9), {{2, 0, 8}, {0, 0, -1}}).point, IsCloseTo(Point3{2, 0, 4}));
}

TEST(Quadric, AStretchedSphereIsAnEllipsoid) {
    const Quadric ellipsoid = Quadric::sphere().transformed(translation({0, 0, -10}) * scaling({5, 1, 10}));
    const Hit hit = hit_on(ellipsoid, {{3, 0, 5}, {0, 0, -1}});
    EXPECT_THAT(hit.point, IsCloseTo(Point3{3, 0, -2}));
    EXPECT_THAT(hit.normal.direction, IsCloseTo(normalized(Vec3d{3.0 / 25, 0, 8.0 / 100})));
    EXPECT_THROW(ellipsoid.transformed(scaling({1, 0, 1})), std::invalid_argument);
}

TEST(Quadric, APixelsRaySeesTheNearest) {
    const std::array spheres{Quadric::sphere().transformed(translation({0, 0, -8})),
                             Quadric::sphere().transformed(translation({0, 0, -4}))};
    const Ray ray = ray_through(0, 0, inverse(perspective(60, 1, 1, 20)).value_or(Mat4d()));
    const Sighting seen = first_seen(ray, spheres).value_or(Sighting{});
    EXPECT_EQ(seen.index, 1);
    EXPECT_THAT(seen.hit.point, IsCloseTo(Point3{0, 0, -3}));
}

}  // namespace chalk::test
