#include "image/compare.h"

#include <gmock/gmock.h>

#include "pictures.h"

namespace chalk::test {
namespace {

constexpr Rgb kPaper{255, 255, 255};

/// A line of 100 pixels on a large background.
Image line_at(int y, Rgb colour = {}) {
    Image image(200, 200, kPaper);
    for (int x = 50; x < 150; ++x) image.at(x, y) = colour;
    return image;
}

TEST(Compare, IsExactByDefault) {
    EXPECT_TRUE(compare_images(line_at(9), line_at(9)).matches);
    EXPECT_FALSE(compare_images(line_at(9), line_at(9, {0, 0, 1})).matches);
}

TEST(Compare, AllowsExactlyTheStatedLevelsAndShift) {
    EXPECT_TRUE(compare_images(line_at(9), line_at(9, {8, 0, 8}), {.levels = 8}).matches);
    EXPECT_FALSE(compare_images(line_at(9), line_at(9, {0, 9, 0}), {.levels = 8}).matches);
    EXPECT_TRUE(compare_images(line_at(0), line_at(1), {.shift = 1}).matches);
    EXPECT_FALSE(compare_images(line_at(9), line_at(11), {.shift = 1}).matches);
}

TEST(Compare, MeasuresAgainstTheInk) {
    const Image blank(200, 200, kPaper);
    EXPECT_EQ(compare_images(line_at(9), blank, {.shift = 1}).percent_off(), 100);
    EXPECT_EQ(compare_images(blank, line_at(9), {.shift = 1}).percent_off(), 100);

    Image gap = line_at(9);
    gap.at(60, 9) = gap.at(70, 9) = kPaper;
    const Comparison comparison = compare_images(line_at(9), gap, {.percent = 2});
    EXPECT_TRUE(comparison.matches);
    EXPECT_EQ(comparison.summary(), "2.000% of the ink is off (2 of 100 pixels)");
    EXPECT_FALSE(compare_images(line_at(9), gap, {.percent = 1.9}).matches);

    const Image difference = difference_picture(line_at(9), comparison);
    EXPECT_EQ(difference.at(60, 9), (Rgb{255, 0, 0}));
    EXPECT_EQ(std::ranges::count(difference.pixels(), Rgb{255, 0, 0}), 2);
}

TEST(Compare, NeverMatchesAnotherSize) {
    const Comparison comparison = compare_images(Image(2, 3), Image(3, 2), {.percent = 100});
    EXPECT_FALSE(comparison.matches);
    EXPECT_EQ(comparison.summary(), "the picture is 3 x 2, not 2 x 3");
}

TEST(Compare, FindsTheSamePixelsInEitherOrder) {
    for (int seed = 0; seed < 10; ++seed) {
        const Image a = noise(12, 9, seed, 2), b = noise(12, 9, seed + 100, 2);
        EXPECT_EQ(compare_images(a, b, {.shift = 1}).is_off, compare_images(b, a, {.shift = 1}).is_off);
    }
}

}  // namespace
}  // namespace chalk::test
