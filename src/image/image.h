// A picture in memory.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <vector>

#include "math/rect.h"

namespace chalk {

struct Rgb {
    uint8_t r = 0, g = 0, b = 0;

    constexpr uint32_t packed() const { return uint32_t(r) << 16 | uint32_t(g) << 8 | b; }
    friend bool operator==(const Rgb&, const Rgb&) = default;
};
static_assert(sizeof(Rgb) == 3, "codecs and glReadPixels treat a row of Rgb as bytes");

/// Bytes that are not a picture, or a picture that cannot be stored.
class ImageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Opaque 8-bit pixels with no padding. Row 0 is the top one, as in picture files; GL's is the bottom one.
class Image {
public:
    static constexpr int64_t kMaxPixels = int64_t(1) << 28;

    Image() = default;
    /// Throws ImageError for a negative size or more than `kMaxPixels`.
    Image(int width, int height, Rgb fill = {});

    int width() const { return width_; }
    int height() const { return height_; }
    bool empty() const { return pixels_.empty(); }
    Rect bounds() const { return Rect::sized(0, 0, width_, height_); }

    Rgb& at(int x, int y) { return pixels_[size_t(y) * width_ + x]; }
    const Rgb& at(int x, int y) const { return pixels_[size_t(y) * width_ + x]; }
    std::span<Rgb> row(int y) { return pixels().subspan(size_t(y) * width_, width_); }
    std::span<const Rgb> row(int y) const { return pixels().subspan(size_t(y) * width_, width_); }
    std::span<Rgb> pixels() { return pixels_; }
    std::span<const Rgb> pixels() const { return pixels_; }

    /// Between GL's row order and ours.
    void flip_rows();

    /// A copy of `area`, black wherever that lies outside this picture.
    Image cropped(const Rect& area) const;

    friend bool operator==(const Image&, const Image&) = default;

private:
    int width_ = 0, height_ = 0;
    std::vector<Rgb> pixels_;
};

}  // namespace chalk
