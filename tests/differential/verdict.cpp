#include "verdict.h"

#include <algorithm>

#include "image/compare.h"

namespace chalk::differential {
namespace {

constexpr Tolerance kTolerance{.levels = 8, .shift = 1, .percent = 1};

/// One per cent of a few thin lines is less than the pixels at their ends.
constexpr int kStrayPixels = 8;

constexpr std::array kBuffers{"colour", "alpha", "depth", "stencil"};

Image picture_of(const Frame& frame, size_t buffer) {
    Image picture(kSide, kSide);
    for (size_t i = 0; i < frame.colour.size(); ++i) {
        const auto [r, g, b, a] = frame.colour[i];
        const uint8_t depth = frame.depth[i], stencil = frame.stencil[i];
        // Stencil values that differ at all are spread far apart.
        const Rgb spread{uint8_t(stencil << 5), uint8_t(stencil >> 3 << 5), uint8_t(stencil >> 6 << 6)};
        picture.pixels()[i] =
            std::array{Rgb{r, g, b}, Rgb{a, a, a}, Rgb{depth, depth, depth}, spread}[buffer];
    }
    picture.flip_rows();
    return picture;
}

}  // namespace

std::string disagreement(const Frame& mesa, const Frame& ours) {
    if (mesa.error != ours.error) {
        return "glGetError gives " + std::to_string(ours.error) + ", not " + std::to_string(mesa.error);
    }
    for (size_t buffer = 0; buffer < kBuffers.size(); ++buffer) {
        const Comparison result =
            compare_images(picture_of(mesa, buffer), picture_of(ours, buffer), kTolerance);
        if (!result.matches && result.off > kStrayPixels) return kBuffers[buffer] + (": " + result.summary());
    }
    return "";
}

Image contact_sheet(const Frame& mesa, const Frame& ours) {
    constexpr int kCell = kSide + 2;
    Image sheet(kCell * int(kBuffers.size()), kCell * 3, {128, 128, 128});
    for (size_t buffer = 0; buffer < kBuffers.size(); ++buffer) {
        const Image expected = picture_of(mesa, buffer), actual = picture_of(ours, buffer);
        const Image column[] = {expected, actual,
                                difference_picture(expected, compare_images(expected, actual, kTolerance))};
        for (int y = 0; y < 3 * kSide; ++y) {
            std::ranges::copy(column[y / kSide].row(y % kSide),
                              &sheet.at(int(buffer) * kCell, y / kSide * kCell + y % kSide));
        }
    }
    return sheet;
}

}  // namespace chalk::differential
