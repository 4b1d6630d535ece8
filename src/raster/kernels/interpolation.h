// Values between the vertices of a primitive (OpenGL 1.5, equations 3.6 and 3.8).
//
// Every value is worked out from the pixel's position, never stepped from its neighbour's, so that it does
// not depend on how many lanes there are.
#pragma once

#include "raster/kernels/colors.h"
#include "raster/kernels/coverage.h"
#include "raster/varyings.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// Samples, in pixels from a primitive's first vertex.
struct Positions {
    Floats x, y;
};

/// How much something changes from a pixel to the next.
struct Slope {
    float x = 0, y = 0;

    HWY_INLINE Floats over(const Positions& p) const { return splat(x) * p.x + splat(y) * p.y; }
};

/// The barycentric coordinates that belong to the second and third vertices.
struct Weights {
    Floats second, third;
};

/// A varying at the first vertex, and how much more it is at the other two.
struct Spread {
    Vec4f first, to_second, to_third;

    HWY_INLINE bool is_constant() const { return to_second == Vec4f{} && to_third == Vec4f{}; }

    template <int kComponent>
    HWY_INLINE Floats change(const Weights& w) const {
        return splat(to_second[kComponent]) * w.second + splat(to_third[kComponent]) * w.third;
    }
    template <int kComponent>
    HWY_INLINE Floats at(const Weights& w) const {
        return splat(first[kComponent]) + change<kComponent>(w);
    }
    HWY_INLINE Colors colors_at(const Weights& w) const { return {at<0>(w), at<1>(w), at<2>(w), at<3>(w)}; }
};

/// A primitive set up for shading in one tile. A line repeats its second vertex, and a point its only one.
struct Interpolation {
    std::array<uint32_t, 3> vertices{};
    bool back_facing = false;
    float corner_x = 0, corner_y = 0;  ///< where the tile's first sample is, from the first vertex
    Slope second, third;               ///< of the weights, before perspective correction
    std::array<float, 3> inverse_w{};
    float depth = 0;  ///< at the first vertex, in the depth buffer's units
    Slope depth_slope;

    HWY_INLINE Positions positions(Group group) const {
        return {splat(corner_x + static_cast<float>(group.x())) + to_floats(lane_columns()),
                splat(corner_y + static_cast<float>(group.y())) + to_floats(lane_rows())};
    }

    HWY_INLINE Ints depths(const Positions& p, float max_depth) const {
        return nearest(clamp(splat(depth) + depth_slope.over(p), 0, max_depth));
    }

    bool has_perspective() const { return inverse_w[0] != inverse_w[1] || inverse_w[0] != inverse_w[2]; }

    HWY_INLINE Weights screen_weights(const Positions& p) const { return {second.over(p), third.over(p)}; }

    /// The clip-space w of the samples. It is 1 / w that is linear on the screen.
    HWY_INLINE Floats w_at(const Weights& screen) const {
        return splat(1.0F) / (splat(inverse_w[0]) + splat(inverse_w[1] - inverse_w[0]) * screen.second +
                              splat(inverse_w[2] - inverse_w[0]) * screen.third);
    }

    HWY_INLINE Weights corrected(const Weights& screen, Floats w) const {
        return {screen.second * splat(inverse_w[1]) * w, screen.third * splat(inverse_w[2]) * w};
    }

    /// How the corrected weights change in a step that adds the given amounts to the screen weights.
    HWY_INLINE Weights derivative(const Weights& weights, Floats w, float of_second, float of_third) const {
        const Floats of_inverse_w =
            splat((inverse_w[1] - inverse_w[0]) * of_second + (inverse_w[2] - inverse_w[0]) * of_third);
        return {(splat(of_second * inverse_w[1]) - weights.second * of_inverse_w) * w,
                (splat(of_third * inverse_w[2]) - weights.third * of_inverse_w) * w};
    }

    HWY_INLINE Spread spread(const Vec4f* values) const {
        const Vec4f& first = values[vertices[0]];
        return {first, values[vertices[1]] - first, values[vertices[2]] - first};
    }

    /// Flat shading takes the last vertex's colour.
    HWY_INLINE Spread color_spread(const VaryingArrays& arrays, int which, bool flat) const {
        const Vec4f* values = arrays[back_facing ? which + varying::kToBack : which];
        return flat ? Spread{values[vertices[2]], {}, {}} : spread(values);
    }
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
