// Texture coordinates made from positions and normals (OpenGL 1.5, section 2.11.4).
#pragma once

#include "pipeline/geometry_state.h"
#include "pipeline/kernels/vectors.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

HWY_INLINE Quads generate_tex_coords(const TexGenState& state, const Quads& given, const Quads& object,
                                     const Quads& eye, const Triples& normal) {
    const Triples view = unit(eye.xyz());
    const Triples mirrored = view - normal * (splat(2.0F) * dot(normal, view));
    const auto generate = [&](int which, Floats as_given, Floats of_normal, Floats of_mirrored) HWY_ATTR {
        if ((state.enabled >> which & 1) == 0) return as_given;
        switch (state.modes[which]) {
            case GL_OBJECT_LINEAR: return dot(state.object_planes[which], object);
            case GL_EYE_LINEAR: return dot(state.eye_planes[which], eye);
            case GL_NORMAL_MAP: return of_normal;
            case GL_REFLECTION_MAP: return of_mirrored;
            default: {
                const Triples on_sphere = mirrored + triples({0, 0, 1});
                return of_mirrored * inverse_length(dot(on_sphere, on_sphere)) * splat(0.5F) + splat(0.5F);
            }
        }
    };
    return {generate(0, given.x, normal.x, mirrored.x), generate(1, given.y, normal.y, mirrored.y),
            generate(2, given.z, normal.z, mirrored.z), generate(3, given.w, given.w, given.w)};
}

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
