// Linear depth cueing: far things fade, which tells the front of a wire frame from its back.
#pragma once

#include "chalk/vector.h"

namespace chalk {

/// The same ramp as GL_LINEAR fog from `front` to `back`.
struct DepthCue {
    double front = 0, back = 1;

    /// 1 up to `front`, 0 from `back` on.
    constexpr double intensity(double distance) const {
        if (distance <= front) return 1;
        return distance >= back ? 0 : (back - distance) / (back - front);
    }

    constexpr Vec3d faded(Vec3d colour, Vec3d background, double distance) const {
        return background + (colour - background) * intensity(distance);
    }
};

}  // namespace chalk
