#include "chalk/clip.h"

#include "chalk/elementary.h"
#include "chalk/gl_matrices.h"
#include "support/geometry.h"

namespace chalk::test {
namespace {

/// About a fifth have a negative w.
Vec4d random_clip_point(Random& random) {
    const auto [x, y, z] = random.vector(2);
    return {x, y, z, random.number(-0.7, 3)};
}

/// Concave, and visible whole from its centre.
Outline random_star(Random& random) {
    const Point3 centre{random.number(-1, 1), random.number(-1, 1)};
    Outline star;
    const int corners = random.integer(3, 14);
    for (int i = 0; i < corners; ++i) {
        const auto [sine, cosine] = elementary::sine_cosine_step(i, corners);
        star.push_back(centre + Vec3d{cosine, sine, 0} * random.number(0.2, 2));
    }
    return star;
}

double area_of_parts(const std::vector<Outline>& parts) {
    double area = 0;
    for (const Outline& part : parts) area += area_vector(part).z;
    return area;
}

double area_by_sutherland_hodgman(const Outline& subject, const Outline& convex_window) {
    std::vector<Plane> planes;
    for (size_t i = 0; i < convex_window.size(); ++i) {
        const Vec3d along = convex_window[(i + 1) % convex_window.size()] - convex_window[i];
        planes.push_back(Plane::through(convex_window[i], {{-along.y, along.x, 0}}));
    }
    std::vector<Vec4d> corners;
    for (const Point3& corner : subject) corners.push_back(corner.homogeneous());
    Outline clipped;
    for (const Vec4d& corner : sutherland_hodgman(corners, planes)) clipped.push_back(divided_by_w(corner));
    return area_vector(clipped).z;
}

Outline rectangle(double x0, double y0, double x1, double y1) {
    return {{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}};
}

}  // namespace

TEST(RegionCode, WorkedValues) {
    EXPECT_EQ(region_code({0, 2, 2, 1}), 0b101000);
    EXPECT_EQ(region::kTop | region::kFar, 0b101000);
    EXPECT_EQ(region_code({-2, -2, -2, 1}), 0b010101);
    EXPECT_EQ(region_code({2, -2, 2, 1}), 0b100110);
    EXPECT_EQ(trivial_verdict(0b010101, 0b100110), Verdict::reject);
    EXPECT_EQ(trivial_verdict(0b000001, 0b000010), Verdict::clip);
    EXPECT_EQ(trivial_verdict(0, 0), Verdict::accept);
}

TEST(RegionCode, APointBehindTheEyeIsNeverInside) { EXPECT_NE(region_code({0, 0, 0, -1}), 0); }

TEST(RegionCode, DecidesForWholeBoundingBoxes) {
    const Mat4d view = perspective(90, 1, 1, 10);
    EXPECT_EQ(trivial_verdict({{-1, -1, -5}, {1, 1, -3}}, view), Verdict::accept);
    EXPECT_EQ(trivial_verdict({{-1, -1, -5}, {4, 1, -3}}, view), Verdict::clip);
    EXPECT_EQ(trivial_verdict({{-1, -1, 3}, {1, 1, 5}}, view), Verdict::reject);
    EXPECT_EQ(trivial_verdict(Box(), view), Verdict::reject);
}

TEST(LineClippers, AClipPlaneRemovesItsNegativeSide) {
    const std::array<Plane, 1> plane{{{1, 0, 0, 8}}};
    const auto kept = cyrus_beck({{-12, 0, 0, 1}, {4, 4, 0, 1}}, plane).value_or(HomogeneousSegment{});
    EXPECT_EQ(kept.from, (Vec4d{-8, 1, 0, 1}));
    EXPECT_EQ(kept.to, (Vec4d{4, 4, 0, 1}));
    EXPECT_FALSE(cyrus_beck({{-12, 0, 0, 1}, {-8.1, 4, 0, 1}}, plane));
}

TEST(LineClippers, ASegmentThroughTheEyePlaneDoesNotWrapRound) {
    const Mat4d m = perspective(90, 1, 0.5, 1) * look_at({}, {0, 0, 1}, {0, 1, 0});
    const HomogeneousSegment segment{m * Vec4d{0.3, 0, 0.6, 1}, m * Vec4d{0.3, 0, -0.6, 1}};
    for (const auto& result : {cohen_sutherland(segment), liang_barsky(segment)}) {
        const HomogeneousSegment kept = result.value_or(HomogeneousSegment{});
        EXPECT_THAT(kept.from, IsCloseTo(m * Vec4d{0.3, 0, 0.6, 1}));
        EXPECT_THAT(kept.to, IsCloseTo(m * Vec4d{0.3, 0, 0.5, 1}));
    }
}

TEST(LineClippers, AgreeOnRandomSegments) {
    Random random;
    int kept = 0;
    for (int i = 0; i < 5000; ++i) {
        const HomogeneousSegment segment{random_clip_point(random), random_clip_point(random)};
        const auto by_codes = cohen_sutherland(segment), by_parameters = liang_barsky(segment);
        ASSERT_EQ(by_codes.has_value(), by_parameters.has_value());
        if (!by_codes || !by_parameters) continue;
        ++kept;
        ASSERT_THAT(by_codes->from, IsCloseTo(by_parameters->from));
        ASSERT_THAT(by_codes->to, IsCloseTo(by_parameters->to));
    }
    EXPECT_GT(kept, 2000);
}

TEST(SutherlandHodgman, KeepsWhatTheLineClippersKeepOfEachEdge) {
    Random random;
    for (int i = 0; i < 1000; ++i) {
        const std::vector triangle{random_clip_point(random), random_clip_point(random),
                                   random_clip_point(random)};
        const std::vector<Vec4d> polygon = sutherland_hodgman(triangle);
        for (const Vec4d& p : polygon)
            ASSERT_LE(std::max({std::abs(p.x), std::abs(p.y), std::abs(p.z)}), p.w + 1e-9);
        for (int edge = 0; edge < 3; ++edge) {
            const auto kept = liang_barsky({triangle[edge], triangle[(edge + 1) % 3]});
            if (!kept) continue;
            ASSERT_THAT(polygon, testing::Contains(IsCloseTo(kept->from)));
            ASSERT_THAT(polygon, testing::Contains(IsCloseTo(kept->to)));
        }
    }
}

TEST(Clippers, DropWhatIsNotFinite) {
    for (const double bad : {std::nan(""), Box::kInfinity}) {
        EXPECT_FALSE(cohen_sutherland({{0, 0, 0, 1}, {bad, 0, 0, 1}}));
        EXPECT_FALSE(liang_barsky({{0, 0, 0, bad}, {0, 0, 0, 1}}));
        EXPECT_TRUE(sutherland_hodgman({{0, 0, 0, 1}, {1, 0, 0, 1}, {0, bad, 0, 1}}).empty());
        EXPECT_TRUE(weiler_atherton(rectangle(0, 0, bad, 1), rectangle(0, 0, 1, 1)).empty());
    }
}

TEST(WeilerAtherton, SeparatesTheArmsOfAU) {
    const Outline u{{0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}};
    const std::vector<Outline> parts = weiler_atherton(u, rectangle(-1, 2, 4, 4));
    ASSERT_EQ(parts.size(), 2);
    for (const Outline& part : parts) EXPECT_NEAR(area_vector(part).z, 1, 1e-12);
}

TEST(WeilerAtherton, HandlesBoundariesThatTouchOrNeverMeet) {
    const Outline square = rectangle(0, 0, 2, 2);
    EXPECT_EQ(area_of_parts(weiler_atherton(square, square)), 4);
    EXPECT_EQ(area_of_parts(weiler_atherton(square, rectangle(1, 0, 3, 2))), 2);
    EXPECT_EQ(area_of_parts(weiler_atherton(square, rectangle(5, -5, -5, 5))), 4);
    EXPECT_EQ(area_of_parts(weiler_atherton(rectangle(-5, -5, 5, 5), square)), 4);
    EXPECT_TRUE(weiler_atherton(square, rectangle(2, 0, 4, 2)).empty());
    EXPECT_TRUE(weiler_atherton(square, rectangle(2, 2, 4, 4)).empty());
    EXPECT_TRUE(weiler_atherton(square, rectangle(7, 7, 8, 8)).empty());
}

TEST(WeilerAtherton, AgreesWithSutherlandHodgmanOnConcavePolygons) {
    Random random;
    for (int i = 0; i < 300; ++i) {
        const Outline subject = random_star(random), window = random_star(random);
        // A fan of signed triangles makes any polygon out of convex windows.
        double expected = 0;
        for (size_t k = 2; k < window.size(); ++k) {
            Outline triangle{window[0], window[k - 1], window[k]};
            const bool clockwise = area_vector(triangle).z < 0;
            if (clockwise) std::ranges::reverse(triangle);
            expected += (clockwise ? -1 : 1) * area_by_sutherland_hodgman(subject, triangle);
        }
        ASSERT_NEAR(area_of_parts(weiler_atherton(subject, window)), expected, 1e-9) << "case " << i;
    }
}

}  // namespace chalk::test
