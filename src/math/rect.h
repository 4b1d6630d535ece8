#pragma once

#include <algorithm>
#include <climits>
#include <cstdint>

namespace chalk {

/// The pixels with x0 <= x < x1 and y0 <= y < y1.
struct Rect {
    int x0 = 0, y0 = 0, x1 = 0, y1 = 0;

    /// Sizes come from programs, so the far corner stops at the largest int instead of overflowing.
    static constexpr Rect sized(int x, int y, int width, int height) {
        const auto end = [](int64_t start, int size) {
            return int(std::min<int64_t>(start + size, INT_MAX));
        };
        return {x, y, end(x, width), end(y, height)};
    }

    constexpr int width() const { return x1 - x0; }
    constexpr int height() const { return y1 - y0; }
    constexpr bool empty() const { return x0 >= x1 || y0 >= y1; }
    constexpr bool contains(int x, int y) const { return x >= x0 && x < x1 && y >= y0 && y < y1; }

    friend constexpr bool operator==(const Rect&, const Rect&) = default;
};

constexpr Rect intersection(const Rect& a, const Rect& b) {
    return {std::max(a.x0, b.x0), std::max(a.y0, b.y0), std::min(a.x1, b.x1), std::min(a.y1, b.y1)};
}

/// An empty rectangle stays where it is, so that one far out cannot overflow.
constexpr Rect moved(const Rect& r, int x, int y) {
    return r.empty() ? Rect{} : Rect{r.x0 + x, r.y0 + y, r.x1 + x, r.y1 + y};
}

/// The smallest rectangle that holds both.
constexpr Rect enclosing(const Rect& a, const Rect& b) {
    if (a.empty()) return b;
    if (b.empty()) return a;
    return {std::min(a.x0, b.x0), std::min(a.y0, b.y0), std::max(a.x1, b.x1), std::max(a.y1, b.y1)};
}

}  // namespace chalk
