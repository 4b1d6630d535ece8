// Conversions between window coordinates and the cube from -1 to 1.
#pragma once

#include <GL/gl.h>

#include "chalk/vector.h"

namespace chalk::glu {

struct Viewport {
    double x = 0, y = 0, width = 0, height = 0;

    /// From the four numbers of GL_VIEWPORT.
    static Viewport from_array(const GLint* v) {
        return {double(v[0]), double(v[1]), double(v[2]), double(v[3])};
    }

    Vec3d to_window(Vec3d device) const {
        return {x + width * (device.x + 1) / 2, y + height * (device.y + 1) / 2, (device.z + 1) / 2};
    }

    Vec3d to_device(Vec3d window) const {
        return {2 * (window.x - x) / width - 1, 2 * (window.y - y) / height - 1, 2 * window.z - 1};
    }
};

}  // namespace chalk::glu
