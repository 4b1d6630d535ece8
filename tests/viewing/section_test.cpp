#include "chalk/section.h"

#include "support/geometry.h"

namespace chalk::test {
namespace {

Solid cube_of_side(double side) {
    return {faces_of({{-side / 2, -side / 2, -side / 2}, {side / 2, side / 2, side / 2}})};
}

Solid hollow_cube() {
    Solid solid = cube_of_side(4);
    for (Outline& face : cube_of_side(2).faces) solid.faces.emplace_back(face.rbegin(), face.rend());
    return solid;
}

double cap_area(const Solid& solid) {
    double area = 0;
    for (const Outline& cap : solid.caps) area += length(area_vector(cap));
    return area;
}

}  // namespace

TEST(Section, ACubeCutAcrossItsDiagonalHasAHexagonalCap) {
    const Solid half = section(cube_of_side(2), Plane{1, 1, 1, 0});
    EXPECT_NEAR(volume(half), 4, 1e-9);
    EXPECT_NEAR(cap_area(half), 3 * std::sqrt(3), 1e-9);
    for (const Outline& cap : half.caps) EXPECT_LT(dot(area_vector(cap), {1, 1, 1}), 0);
}

TEST(Section, TheCapOfAHollowSolidHasAHole) {
    const Solid half = section(hollow_cube(), Plane{0, 0, -1, 0});
    EXPECT_NEAR(cap_area(half), 16 - 4, 1e-9);
    EXPECT_NEAR(volume(half), 28, 1e-9);
}

TEST(Section, TheTwoSidesOfAnyPlaneMakeTheWhole) {
    Random random;
    for (int i = 0; i < 100; ++i) {
        const Plane plane = Plane::through(random.point(2), {random.vector()});
        EXPECT_NEAR(volume(section(hollow_cube(), plane)) + volume(section(hollow_cube(), plane.flipped())),
                    56, 1e-7);
    }
}

TEST(Section, APlaneAlongAFaceKeepsAllOrNothing) {
    EXPECT_NEAR(volume(section(cube_of_side(2), Plane{1, 0, 0, 1})), 8, 1e-9);
    EXPECT_TRUE(section(cube_of_side(2), Plane{1, 0, 0, 1}).caps.empty());
    EXPECT_TRUE(section(cube_of_side(2), Plane{1, 0, 0, -1}).faces.empty());
}

TEST(Section, APolyhedronInsideASolidLeavesOnlyCaps) {
    std::array<Plane, 8> octahedron;
    for (int i = 0; i < 8; ++i) octahedron[i] = {i & 1 ? 1. : -1., i & 2 ? 1. : -1., i & 4 ? 1. : -1., 1};
    const Solid core = section(cube_of_side(4), octahedron);
    EXPECT_TRUE(core.faces.empty());
    EXPECT_NEAR(volume(core), 4.0 / 3, 1e-8);
}

TEST(Section, RefusesAPlaneWithNoNormal) {
    EXPECT_THROW(section(cube_of_side(2), Plane{0, 0, 0, 1}), std::invalid_argument);
}

}  // namespace chalk::test
