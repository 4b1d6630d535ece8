// Comparing two pictures as a viewer would.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "image/image.h"

namespace chalk {

/// How different two pictures may be. The default is not at all.
struct Tolerance {
    static constexpr int kMaxShift = 16;

    int levels = 0;      ///< on each channel, out of 255
    int shift = 0;       ///< how many pixels away a pixel's match may be
    double percent = 0;  ///< the share of the ink that may still be off
};

struct Comparison {
    Rect expected_bounds, actual_bounds;
    /// Pixels that are not the background (the expected picture's commonest colour) in either picture.
    /// Measuring against these keeps a missing thin line from hiding in a large background.
    int64_t ink = 0;
    /// Pixels of either picture that have no match nearby in the other.
    int64_t off = 0;
    /// Whether each pixel is off, row by row.
    std::vector<bool> is_off{};
    bool matches = false;

    bool same_size() const { return expected_bounds == actual_bounds; }
    double percent_off() const;
    /// One line with the figure, such as "1.250% of the ink is off (5 of 400 pixels)".
    std::string summary() const;
};

/// Pictures of different sizes never match.
Comparison compare_images(const Image& expected, const Image& actual, const Tolerance& tolerance = {});

/// The expected picture, faded, with the pixels that are off in red.
Image difference_picture(const Image& expected, const Comparison& comparison);

}  // namespace chalk
