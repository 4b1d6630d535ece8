// Cases small enough to work on paper.
#include "chalk/bsp_tree.h"
#include "chalk/gl_matrices.h"
#include "scenes.h"

namespace chalk::test {
namespace {

/// Two squares of 16 pixels that share 4. The second is nearer.
Scene two_squares() { return {8, 8, {flat_rectangle(0, 0, 4, 4, 0.75), flat_rectangle(2, 2, 6, 6, 0.25)}}; }

Scene crossed_ramps() { return {8, 8, {ramp(0, 0, 8, 8, 0, 1), ramp(0, 0, 8, 8, 1, 0)}}; }

Scene view_of_boxes(const std::vector<Box>& boxes) {
    Scene scene{40, 40};
    const Mat4d view = perspective(40, 1, 1, 30) * look_at({4, 3, 9}, {}, {0, 1, 0});
    for (const Box& box : boxes) {
        for (const Outline& face : faces_of(box)) scene.add(face, view);
    }
    return scene;
}

Counts painter_counts(const Polygon& p, const Polygon& q) { return painter({16, 16, {p, q}}).counts; }

}  // namespace

TEST(ZBuffer, TestsEveryCoveredPixel) {
    const Counts counts = zbuffer(two_squares()).counts;
    EXPECT_EQ(counts["depth tests"], 32);
    EXPECT_EQ(counts["pixels overdrawn"], 4);
    EXPECT_THROW(counts["rays"], std::out_of_range);
}

TEST(BackFace, IsRightForOneConvexSolid) {
    const Scene cube = view_of_boxes({{{-1, -1, -1}, {1, 1, 1}}});
    const Result result = backface(cube);
    EXPECT_EQ(result.counts["faces removed"], 3);
    EXPECT_EQ(result.picture.seen, zbuffer(cube).picture.seen);
}

TEST(BackFace, IsWrongWhenAFarSolidComesLater) {
    const Scene scene = view_of_boxes({{{-1, -1, -1}, {1, 1, 1}}, {{-2, -2, -5}, {0, 0, -3}}});
    EXPECT_GT(count_differences(backface(scene).picture.seen, zbuffer(scene).picture.seen), 20);
}

TEST(ScanLine, ComparesDepthsOnlyWhereSpansOverlap) {
    const Counts counts = scanline(two_squares()).counts;
    EXPECT_EQ(counts["spans"], 1 + 1 + 3 + 3 + 1 + 1);
    // Row 2 compares at the two ends of the shared span, and row 3 reuses the answer.
    EXPECT_EQ(counts["depth comparisons"], 2);
    EXPECT_EQ(counts["spans reused from the line below"], 1);
    EXPECT_EQ(counts["depth comparisons saved"], 30);
}

TEST(ScanLine, SplitsOneSpanOnEachLineOfCrossedFaces) {
    EXPECT_EQ(scanline(crossed_ramps()).counts["penetrations"], 8);
}

TEST(Painter, UsesTheCheapestTestThatDecides) {
    const Polygon p = ramp(0, 0, 8, 8, 0.3, 0.9);
    EXPECT_EQ(painter_counts(p, flat_rectangle(0, 0, 8, 8, 0.1))["decided by z extents"], 1);
    EXPECT_EQ(painter_counts(p, flat_rectangle(9, 0, 12, 8, 0.5))["decided by x extents"], 1);
    EXPECT_EQ(painter_counts(p, flat_rectangle(0, 9, 8, 12, 0.5))["decided by y extents"], 1);
    EXPECT_EQ(painter_counts(p, ramp(0, 0, 8, 8, 0.2, 0.8))["decided by P behind Q's plane"], 1);
    EXPECT_EQ(painter_counts(p, flat_rectangle(6, 0, 8, 8, 0.5))["decided by Q before P's plane"], 1);

    const Polygon lower_left{{{0, 0, 0.3}, {8, 0, 0.9}, {0, 8, 0.3}}};
    const Polygon upper_right{{{9, 1, 0.5}, {9, 9, 0.5}, {1, 9, 0.5}}};
    EXPECT_EQ(painter_counts(lower_left, upper_right)["decided by projections"], 1);
}

TEST(Painter, SwapsWhenTheFarthestPolygonHidesAnother) {
    const Counts counts = painter_counts(ramp(0, 0, 8, 8, 0.1, 0.9), flat_rectangle(0, 0, 2, 8, 0.5));
    EXPECT_EQ(counts["swaps"], 1);
    EXPECT_EQ(counts["splits"], 0);
}

TEST(Painter, SplitsForAPenetrationOrACycle) {
    EXPECT_EQ(painter(crossed_ramps()).counts["splits"], 1);
    // By symmetry one plank's plane cuts the next in the middle of a crossing, which leaves half the cycle.
    EXPECT_EQ(painter(woven_planks()).counts["splits"], 2);
}

TEST(PainterAndBsp, QuarterATangleInsteadOfSplittingForEver) {
    const Scene tangle = random_triangles(1, 2000, 60);
    const Picture expected = zbuffer(tangle).picture;
    for (const Result& result : {painter(tangle), bsp(tangle)}) {
        EXPECT_GT(result.counts["tangled areas quartered"], 0);
        EXPECT_EQ(count_differences(result.picture.seen, expected.seen), 0);
    }
}

TEST(Bsp, SplitsOnlyWhatCrossesAPlane) {
    const Counts apart = bsp(two_squares()).counts, crossed = bsp(crossed_ramps()).counts;
    EXPECT_EQ(apart["nodes"], 2);
    EXPECT_EQ(apart["splits"], 0);
    EXPECT_EQ(crossed["nodes"], 3);
    EXPECT_EQ(crossed["depth"], 2);
    EXPECT_EQ(crossed["splits"], 1);
}

TEST(Bsp, OneTreeServesEveryViewpoint) {
    Random random;
    std::vector<Outline> triangles(20);
    for (Outline& triangle : triangles) triangle = {random.point(), random.point(), random.point()};
    const BspTree tree(triangles);
    for (int i = 0; i < 10; ++i) {
        const Vec3d eye = normalized(random.vector()) * 4.0;
        const Mat4d view = perspective(40, 1, 1, 9) * look_at(eye, {}, {0, 1, 0});
        Scene whole{48, 48}, in_order{48, 48};
        for (const Outline& triangle : triangles) whole.add(triangle, view);
        std::vector<int> sources;
        tree.back_to_front({eye.x, eye.y, eye.z, 1}, [&](const Piece& piece) {
            // With no depth left to go by, each piece covers those before it.
            in_order.add(piece.outline, view);
            for (Point3& corner : in_order.polygons.back().corners) corner.z = 0;
            in_order.polygons.back().wins_ties = true;
            sources.push_back(piece.polygon);
        });
        std::vector<int> seen = zbuffer(in_order).picture.seen;
        for (int& index : seen) index = index == Picture::kNothing ? index : sources[index];
        EXPECT_EQ(count_differences(seen, zbuffer(whole).picture.seen), 0);
    }
}

TEST(Warnock, QuartersOnlyTheAreasThatAreNotSimple) {
    const Counts counts = warnock(two_squares()).counts;
    // Three quarters hold one polygon each. Of the fourth's quarters, one holds both.
    EXPECT_EQ(counts["areas 4 wide"], 3);
    EXPECT_EQ(counts["areas 2 wide"], 4);
    EXPECT_EQ(counts["one polygon"], 6);
    EXPECT_EQ(counts["obscured by extents"], 1);
}

TEST(Warnock, TriesTheCornersWhenDepthExtentsOverlap) {
    const Counts counts = warnock({8, 8, {ramp(0, 0, 8, 8, 0.2, 0.8), ramp(0, 0, 8, 8, 0.3, 0.9)}}).counts;
    EXPECT_EQ(counts["obscured by corners"], 1);
    EXPECT_EQ(counts["areas 8 wide"], 1);
}

TEST(Octree, SkipsTheNodesBehindAFullFace) {
    const Counts counts =
        octree({4, 4, {flat_rectangle(0, 0, 4, 4, 1), flat_rectangle(0, 0, 4, 4, 0)}}).counts;
    EXPECT_EQ(counts["nodes visited"], 1 + 4 + 16);
    EXPECT_EQ(counts["nodes skipped"], 4 + 16);
}

TEST(RayCast, TestsOnlyPolygonsWhoseBoxesARayReaches) {
    const Counts counts = raycast(two_squares()).counts;
    EXPECT_EQ(counts["rays"], 64);
    // Every ray tries the root, and the 36 that enter it try both leaves.
    EXPECT_EQ(counts["box tests"], 64 + 2 * 36);
    EXPECT_EQ(counts["polygon tests"], 16 + 12);
}

}  // namespace chalk::test
