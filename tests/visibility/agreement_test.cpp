#include "scenes.h"

namespace chalk::test {

class ExactMethod : public testing::TestWithParam<Method> {
protected:
    static Picture picture_of(const Scene& scene) { return GetParam().run(scene, {}).picture; }

    static int differences_from_zbuffer(const Scene& scene) {
        return count_differences(picture_of(scene).seen, zbuffer(scene).picture.seen);
    }
};

TEST_P(ExactMethod, FindsTheNearestOfRandomTriangles) {
    for (unsigned seed = 1; seed <= 12; ++seed) {
        const Scene scene = seed % 2 ? random_triangles(seed, 30, 40) : random_triangles(seed, 200, 8);
        EXPECT_EQ(count_differences(picture_of(scene).seen, by_brute_force(scene)), 0) << "seed " << seed;
    }
}

TEST_P(ExactMethod, ResolvesACycle) {
    const Picture picture = picture_of(woven_planks());
    EXPECT_EQ(picture.at(8, 8), 0);
    EXPECT_EQ(picture.at(24, 8), 1);
    EXPECT_EQ(picture.at(24, 24), 2);
    EXPECT_EQ(picture.at(8, 24), 3);
    EXPECT_EQ(picture.at(16, 16), Picture::kNothing);
}

TEST_P(ExactMethod, CutsPenetratingFacesWhereTheyCross) {
    const Picture picture = picture_of({8, 1, {ramp(0, 0, 8, 1, 0, 1), flat_rectangle(0, 0, 8, 1, 0.375)}});
    EXPECT_THAT(picture.seen, testing::ElementsAre(0, 0, 0, 1, 1, 1, 1, 1));
}

TEST_P(ExactMethod, BreaksTiesAsTheDepthFunctionWould) {
    Scene scene{4, 1, {ramp(0, 0, 3, 1, 0, 0.75), ramp(1, 0, 4, 1, 0.25, 1)}};
    EXPECT_THAT(picture_of(scene).seen, testing::ElementsAre(0, 0, 0, 1));
    scene.polygons[1].wins_ties = true;
    EXPECT_THAT(picture_of(scene).seen, testing::ElementsAre(0, 1, 1, 1));
}

// Corners on a coarse grid give shared planes, shared edges, and edges through pixel centres.
TEST_P(ExactMethod, AgreesWhereEverythingCoincides) {
    for (unsigned seed = 1; seed <= 40; ++seed) {
        Random random(seed);
        Scene scene{33, 33};
        for (int i = 0; i < 30; ++i) {
            Polygon& polygon = scene.polygons.emplace_back();
            polygon.wins_ties = random.integer(0, 1) == 1;
            const double slope = random.integer(-1, 1) / 101.0, offset = random.integer(0, 2) / 7.0;
            for (int k = 0; k < 3; ++k) {
                const double x = 0.5 + 8 * random.integer(0, 4), y = 0.5 + 8 * random.integer(0, 4);
                polygon.corners.push_back({x, y, 0.35 + offset + slope * x});
            }
        }
        EXPECT_EQ(differences_from_zbuffer(scene), 0) << "seed " << seed;
    }
}

TEST_P(ExactMethod, IgnoresDegeneratePolygons) {
    Scene scene{
        4, 1, {flat_rectangle(1, 0, 3, 1, 0.5), {}, {{{1, 1, 0}}}, {{{0, 0, 0}, {2, 0.5, 0}, {4, 1, 0}}}}};
    scene.polygons.push_back({{{0, 0.5, 0}, {4, 0.5, 0}, {4, 0.5, 1}}});
    scene.polygons.push_back(flat_rectangle(0, 0, 4, 1, std::nan("")));
    scene.polygons.push_back(flat_rectangle(0, 0, Box::kInfinity, 1, 0));
    scene.polygons.push_back(flat_rectangle(-1e12, -1e12, 1e12, 1e12, 0.75));
    EXPECT_THAT(picture_of(scene).seen, testing::ElementsAre(7, 0, 0, 7));
}

TEST_P(ExactMethod, TakesAnEmptySceneOrWindow) {
    EXPECT_THAT(picture_of({2, 1}).seen, testing::Each(Picture::kNothing));
    EXPECT_TRUE(picture_of({0, 0, {flat_rectangle(0, 0, 1, 1, 0)}}).seen.empty());
}

TEST_P(ExactMethod, SurvivesDeepStacksAndManyCopies) {
    Scene stack{8, 8}, copies{8, 8};
    for (int i = 0; i < 30'000; ++i) {
        stack.polygons.push_back(flat_rectangle(0, 0, 8, 8, 1 - i / 30'000.0));
        if (i < 2000) copies.polygons.push_back(ramp(0, 0, 8, 8, 0.25, 0.5));
    }
    EXPECT_THAT(picture_of(stack).seen, testing::Each(29'999));
    EXPECT_THAT(picture_of(copies).seen, testing::Each(0));
}

TEST_P(ExactMethod, RefusesWhatIsPastItsLimits) {
    EXPECT_THROW(picture_of({8, 8, std::vector<Polygon>(kMaxPolygons + 1)}), TooComplex);
    EXPECT_THROW(picture_of({kMaxWindowSize + 1, 8}), std::invalid_argument);
    EXPECT_THROW(picture_of({-1, 8}), std::invalid_argument);
}

TEST_P(ExactMethod, ShowsItsStepsWithoutChangingItsAnswer) {
    int steps = 0;
    const Result watched =
        GetParam().run(woven_planks(), [&](const Step& step) { steps += !step.focus.empty(); });
    EXPECT_GE(steps, 4);
    EXPECT_EQ(watched.picture.seen, picture_of(woven_planks()).seen);
}

INSTANTIATE_TEST_SUITE_P(All, ExactMethod,
                         testing::Values(Method{"zbuffer", zbuffer}, Method{"scanline", scanline},
                                         Method{"painter", painter}, Method{"bsp", bsp},
                                         Method{"warnock", warnock}, Method{"octree", octree},
                                         Method{"raycast", raycast}),
                         [](const auto& method) { return std::string(method.param.name); });

TEST(VisiblePieces, TileThePictureWithoutOverlapping) {
    for (unsigned seed = 1; seed <= 8; ++seed) {
        const Scene scene = random_triangles(seed, 25, 30);
        const std::vector<Piece> pieces = visible_pieces(scene);
        Scene mosaic{scene.width, scene.height};
        for (const Piece& piece : pieces) mosaic.polygons.push_back({piece.outline});
        Result result = zbuffer(mosaic);
        std::vector<int>& seen = result.picture.seen;
        EXPECT_EQ(result.counts["depth tests"],
                  std::ssize(seen) - std::ranges::count(seen, Picture::kNothing));
        for (int& index : seen) index = index == Picture::kNothing ? index : pieces[index].polygon;
        EXPECT_EQ(count_differences(seen, by_brute_force(scene)), 0) << "seed " << seed;
    }
}

TEST(VisiblePieces, EachWovenPlankLosesOneCrossing) {
    std::array<double, 4> areas{};
    for (const Piece& piece : visible_pieces(woven_planks()))
        areas.at(piece.polygon) += area_vector(piece.outline).z;
    EXPECT_THAT(areas, testing::Each(testing::DoubleNear(28 * 4 - 4 * 4, 1e-6)));
}

}  // namespace chalk::test
