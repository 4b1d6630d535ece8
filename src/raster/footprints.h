// Which pixels primitives can get (OpenGL 1.5, sections 3.3 and 3.4).
#pragma once

#include <cstdlib>

#include "math/rect.h"
#include "raster/grid.h"

namespace chalk {

/// The pixels whose samples are within `margin` of the box round three points, which count from a sample.
inline Rect box_round(Subpixel a, Subpixel b, Subpixel c, int margin) {
    const auto first_from = [](int subpixel) { return (subpixel + kSubpixels - 1) >> kSubpixelBits; };
    return {first_from(std::min(std::min(a.x, b.x), c.x) - margin),
            first_from(std::min(std::min(a.y, b.y), c.y) - margin),
            first_from(std::max(std::max(a.x, b.x), c.x) + margin),
            first_from(std::max(std::max(a.y, b.y), c.y) + margin)};
}

/// An aliased point's size or line's width.
inline int whole_width(float width) { return std::max(1, (static_cast<int>(2 * width) + 1) / 2); }

/// An odd size is centred on the pixel that the point is in, an even size on the nearest corner.
inline Rect point_square(Subpixel centre, int size) {
    const int x = (centre.x - (size - 1) * kHalfPixel) >> kSubpixelBits;
    const int y = (centre.y - (size - 1) * kHalfPixel) >> kSubpixelBits;
    return {x, y, x + size, y + size};
}

/// The columns that a flattish line draws in, or the rows for a steep one.
///
/// By the diamond-exit rule, a line draws a pixel if it leaves the diamond inscribed in it. So joined lines
/// share no pixel, and miss none.
class LineSpan {
public:
    LineSpan(Subpixel from, Subpixel to) : is_steep_(std::abs(to.y - from.y) > std::abs(to.x - from.x)) {
        from = {is_steep_ ? from.y : from.x, is_steep_ ? from.x : from.y};
        to = {is_steep_ ? to.y : to.x, is_steep_ ? to.x : to.y};
        step_ = to.x < from.x ? -1 : 1;
        first_ = next_to_leave(from);
        length_ = (next_to_leave(to) - first_) * step_;
    }

    bool is_steep() const { return is_steep_; }
    int step() const { return step_; }  ///< 1 if it goes right or up, else -1
    int length() const { return length_; }
    int low() const { return step_ > 0 ? first_ : first_ - length_ + 1; }
    int high() const { return low() + length_; }

    /// How many pixels the line draws before the one in this column or row.
    int pixels_before(int position) const { return (position - first_) * step_; }

private:
    /// The first column whose diamond a line going through `p` has yet to leave.
    int next_to_leave(Subpixel p) const {
        const int past_centre = ((p.x & (kSubpixels - 1)) - kHalfPixel) * step_;
        const int off_centre = std::abs((p.y & (kSubpixels - 1)) - kHalfPixel);
        const bool has_left = (past_centre > 0) & (past_centre + off_centre >= kHalfPixel);
        return (p.x >> kSubpixelBits) + has_left * step_;
    }

    bool is_steep_;
    int step_, first_, length_;
};

}  // namespace chalk
