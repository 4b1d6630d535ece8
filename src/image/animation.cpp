#include "image/animation.h"

namespace chalk {
namespace {

/// Never empty: a frame that changes nothing still has to be stored.
Rect changed_area(const Image& before, const Image& after) {
    Rect area;
    for (int y = 0; y < after.height(); ++y) {
        int x0 = 0, x1 = after.width();
        while (x0 < x1 && before.at(x0, y) == after.at(x0, y)) ++x0;
        while (x0 < x1 && before.at(x1 - 1, y) == after.at(x1 - 1, y)) --x1;
        if (x0 < x1) area = enclosing(area, Rect::sized(x0, y, x1 - x0, 1));
    }
    return area.empty() ? Rect::sized(0, 0, 1, 1) : area;
}

}  // namespace

void AnimationWriter::add(const Image& frame, double seconds) {
    if (previous_.empty()) {
        if (frame.empty()) throw ImageError("an animation needs at least one pixel");
        write_header(frame);
        write_patch(frame, 0, 0, seconds);
        previous_ = frame;
        return;
    }
    Image fitted = frame.cropped(previous_.bounds());
    const Rect area = changed_area(previous_, fitted);
    write_patch(fitted.cropped(area), area.x0, area.y0, seconds);
    previous_ = std::move(fitted);
}

void AnimationWriter::finish() {
    if (previous_.empty()) throw ImageError("an animation needs at least one frame");
    write_trailer();
}

}  // namespace chalk
