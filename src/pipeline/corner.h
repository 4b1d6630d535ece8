#pragma once

#include <cstdint>

#include "pipeline/geometry_state.h"
#include "raster/grid.h"

namespace chalk {

/// A region code has a bit for each plane that a vertex is outside of, as in Cohen and Sutherland's clipper.
namespace region {
enum : uint32_t {
    left = 1,
    right = 2,
    bottom = 4,
    top = 8,
    near = 16,
    far = 32,
    first_user_plane = 64,
    /// Its window position is too far out for the rasterizer's integers, or is not a number.
    beyond_guard_band = first_user_plane << kMaxClipPlanes,

    sides = left | right | bottom | top,
    any_plane = beyond_guard_band - 1,
    /// The rasterizer keeps to the viewport by itself, so the sides call for no cutting.
    needs_cutting = (any_plane & ~sides) | beyond_guard_band
};
}  // namespace region

/// What assembling and culling need to know of a transformed vertex.
struct alignas(16) Corner {
    Subpixel at;
    uint32_t region;
    uint32_t vertex;  ///< its number among the varyings
};

}  // namespace chalk
