#pragma once

#include <algorithm>

namespace chalk {

/// The part of a segment P(t) = from + t (to - from) that is inside every boundary seen so far.
struct ParameterRange {
    double enter = 0, leave = 1;

    bool empty() const { return enter > leave; }

    /// Keeps the part where a linear function, given at the two ends, is not negative.
    void keep_inside(double at_from, double at_to) {
        if (at_from < 0 && at_to < 0) {
            *this = {1, 0};
        } else if (at_from < 0) {
            enter = std::max(enter, at_from / (at_from - at_to));
        } else if (at_to < 0) {
            leave = std::min(leave, at_from / (at_from - at_to));
        }
    }
};

}  // namespace chalk
