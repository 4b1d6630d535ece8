#include "image/image.h"

#include <algorithm>
#include <string>

namespace chalk {

Image::Image(int width, int height, Rgb fill) : width_(width), height_(height) {
    if (width < 0 || height < 0 || int64_t(width) * height > kMaxPixels) {
        throw ImageError(std::to_string(width) + " x " + std::to_string(height) +
                         " is not a usable size: a picture has at most 16384 x 16384 pixels");
    }
    pixels_.assign(size_t(width) * height, fill);
}

void Image::flip_rows() {
    for (int y = 0; y < height_ / 2; ++y) {
        std::swap_ranges(row(y).begin(), row(y).end(), row(height_ - 1 - y).begin());
    }
}

Image Image::cropped(const Rect& area) const {
    Image part(area.width(), area.height());
    const Rect inside = intersection(area, bounds());
    if (inside.empty()) return part;
    for (int y = inside.y0; y < inside.y1; ++y) {
        std::copy_n(&at(inside.x0, y), inside.width(), &part.at(inside.x0 - area.x0, y - area.y0));
    }
    return part;
}

}  // namespace chalk
