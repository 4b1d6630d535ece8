#include "chalk/abuffer.h"

#include "scenes.h"

namespace chalk::test {
namespace {

Polygon glass(Polygon polygon) {
    polygon.opaque = false;
    return polygon;
}

}  // namespace

TEST(ABuffer, BlendsFromTheBackWhateverTheOrder) {
    const ABuffer buffer(
        {1, 1, {glass(flat_rectangle(0, 0, 1, 1, 0.2)), glass(flat_rectangle(0, 0, 1, 1, 0.6))}});
    const std::array<Vec4d, 2> colours{{{1, 0, 0, 0.5}, {0, 1, 0, 0.5}}};
    EXPECT_EQ(buffer.colour(0, 0, colours, {0, 0, 1}), (Vec3d{0.5, 0.25, 0.25}));
}

TEST(ABuffer, GivesTheSamePictureInAnyOrder) {
    Random random;
    Scene scene = random_triangles(3, 40, 30);
    std::vector<Vec4d> colours;
    for (Polygon& polygon : scene.polygons) {
        polygon.opaque = colours.size() % 5 == 0;
        colours.push_back(
            {random.number(0, 1), random.number(0, 1), random.number(0, 1), polygon.opaque ? 1 : 0.4});
    }
    const ABuffer original(scene);
    std::vector<Vec4d> shuffled_colours = colours;
    for (int i = 1; i < 40; ++i) {
        const int other = random.integer(0, i);
        std::swap(scene.polygons[i], scene.polygons[other]);
        std::swap(shuffled_colours[i], shuffled_colours[other]);
    }
    const ABuffer shuffled(scene);
    for (int y = 0; y < scene.height; ++y) {
        for (int x = 0; x < scene.width; ++x) {
            ASSERT_EQ(original.colour(x, y, colours, {}), shuffled.colour(x, y, shuffled_colours, {}));
        }
    }
}

TEST(ABuffer, AntialiasesEdgesAndLeavesNoSeam) {
    const ABuffer buffer({2, 1, {flat_rectangle(0, 0, 0.25, 1, 0.5), flat_rectangle(0.25, 0, 1.5, 1, 0.5)}});
    const std::array<Vec4d, 2> colours{{{1, 0, 0, 1}, {0, 1, 0, 1}}};
    EXPECT_EQ(buffer.colour(0, 0, colours, {0, 0, 1}), (Vec3d{0.25, 0.75, 0}));
    EXPECT_EQ(buffer.colour(1, 0, colours, {0, 0, 1}), (Vec3d{0, 0.5, 0.5}));
    EXPECT_EQ(buffer.fragments(1, 0).at(0).coverage, 0x3333);
}

TEST(ABuffer, AntialiasesWhereFacesCross) {
    const ABuffer buffer({1, 1, {ramp(0, 0, 1, 1, 0, 1), flat_rectangle(0, 0, 1, 1, 0.25)}});
    const std::array<Vec4d, 2> colours{{{1, 0, 0, 1}, {0, 1, 0, 1}}};
    EXPECT_EQ(buffer.colour(0, 0, colours, {}), (Vec3d{0.25, 0.75, 0}));
}

TEST(ABuffer, KeepsNothingBehindAnOpaqueFragment) {
    const ABuffer buffer({3,
                          1,
                          {glass(flat_rectangle(0, 0, 2, 1, 0.8)), flat_rectangle(0, 0, 1, 1, 0.5),
                           glass(flat_rectangle(0, 0, 1, 1, 0.2))}});
    EXPECT_EQ(buffer.counts()["fragments"], 3);
    EXPECT_EQ(buffer.counts()["pixels with a list"], 2);
    EXPECT_EQ(buffer.counts()["longest list"], 2);
    EXPECT_THAT(buffer.stacks(0, 0).at(0).polygons, testing::ElementsAre(1, 2));
}

}  // namespace chalk::test
