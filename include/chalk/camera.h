// The general synthetic camera, and the whole viewing pipeline from world to window.
#pragma once

#include <optional>

#include "chalk/geometry.h"

namespace chalk {

/// As glViewport. Window depth runs from 0 at the front plane to 1 at the back plane.
struct Viewport {
    double x = 0, y = 0, width = 1, height = 1;
};

/// From the cube between -1 and 1 to window coordinates.
Mat4d viewport_mapping(const Viewport& viewport);

/// Its functions throw std::invalid_argument, naming the field, if it describes no view.
struct Camera {
    Point3 reference_point{};         ///< the centre of the window on the view plane
    Normal3 plane_normal{{0, 0, 1}};  ///< towards the viewer
    Vec3d up{0, 1, 0};
    double window_width = 2, window_height = 2;
    Vec3d eye_offset{0, 0, 1};   ///< from the reference point along u, v and n; n must be positive
    double front = 1, back = 2;  ///< how far the clipping planes are in front of the eye

    // The stages, in the order that they act.
    Mat4d orientation() const;    ///< to u, v, n coordinates with the eye at the origin
    Mat4d shear() const;          ///< the window's centre goes onto the n axis
    Mat4d normalisation() const;  ///< the volume becomes the canonical pyramid
    Mat4d projection() const;     ///< the pyramid becomes a cube

    Mat4d world_to_clip() const { return projection() * normalisation() * shear() * orientation(); }

    /// What is left after clipping, in window coordinates.
    std::optional<Segment> view(const Segment& segment, const Viewport& viewport) const;
    Outline view(const Outline& polygon, const Viewport& viewport) const;
};

}  // namespace chalk
