// From texture coordinates to a filtered texel (OpenGL 1.5, sections 3.8.6 to 3.8.9 and 3.8.14).
#pragma once

#include <span>

#include "raster/kernels/colors.h"
#include "raster/kernels/groups.h"
#include "raster/texture.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// A coordinate, and how it changes from a pixel to the next.
struct Coordinate {
    Floats value, per_x, per_y;
};

struct TextureCoordinates {
    Coordinate s, t, r, q;
    bool is_projective;  ///< q may be other than 1
};

/// Finds a packed colour for each of up to kSliceGroups groups. Lanes that are not covered get any colour.
/// `coordinates` is used as scratch space.
void sample(const TextureStage& stage, std::span<const Group> groups, TextureCoordinates* coordinates,
            Ints* texels);

/// The lanes in which `a` stands to `b` as a function such as GL_LESS says.
HWY_INLINE Mask compare(GLenum function, Ints a, Ints b) {
    switch (function) {
        case GL_LESS: return a < b;
        case GL_LEQUAL: return Not(b < a);
        case GL_EQUAL: return a == b;
        case GL_NOTEQUAL: return Not(a == b);
        case GL_GEQUAL: return Not(a < b);
        case GL_GREATER: return b < a;
        default: return all_or_none(function == GL_ALWAYS);
    }
}

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
