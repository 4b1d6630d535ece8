#include "chalk/elementary.h"

#include <gtest/gtest.h>

#include <cmath>

namespace chalk {

TEST(Elementary, SineAndCosineAgreeWithTheCLibrary) {
    for (int step = -2000; step <= 2000; ++step) {
        const double radians = step * 0.0137;
        EXPECT_NEAR(elementary::sin(radians), std::sin(radians), 1e-14);
        EXPECT_NEAR(elementary::cos(radians), std::cos(radians), 1e-14);
    }
}

TEST(Elementary, RightAnglesAreExact) {
    EXPECT_EQ(elementary::sine_cosine_degrees(90).cosine, 0);
    EXPECT_EQ(elementary::sine_cosine_degrees(-270).sine, 1);
    EXPECT_EQ(elementary::sine_cosine_degrees(360e12 + 180).cosine, -1);
}

TEST(Elementary, ExponentialsAndLogarithmsAgreeWithTheCLibrary) {
    for (int step = 1; step <= 2000; ++step) {
        const double x = step * 0.0137;
        EXPECT_NEAR(elementary::exp(-x) / std::exp(-x), 1, 1e-14);
        EXPECT_NEAR(elementary::log(x), std::log(x), 1e-14);
        EXPECT_NEAR(elementary::pow(x, 2.5) / std::pow(x, 2.5), 1, 1e-13);
    }
}

TEST(Elementary, PowersOfZero) {
    EXPECT_EQ(elementary::pow(0, 0), 1);
    EXPECT_EQ(elementary::pow(0, 3), 0);
}

}  // namespace chalk
