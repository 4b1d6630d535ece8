#pragma once

namespace chalk::glut {

/// How a joystick's raw position becomes the one that the program gets.
struct AxisCalibration {
    float least = -1, center = 0, most = 1;
    float dead_band = 0, saturation = 1;

    /// -1 to 1: 0 within the dead band, and full beyond the saturation.
    float position(float raw) const {
        const float reach = raw < center ? center - least : most - center;
        const float distance = reach > 0 ? (raw < center ? center - raw : raw - center) / reach : 0;
        if (!(distance > dead_band)) return 0;
        const float scaled = (distance - dead_band) / (saturation - dead_band);
        const float size = scaled >= 0 && scaled < 1 ? scaled : 1;
        return raw < center ? -size : size;
    }
};

}  // namespace chalk::glut
