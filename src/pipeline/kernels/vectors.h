// Vectors with one vertex in each lane, so that the formulas read as they do for a single vertex.
#pragma once

#include "base/simd.h"
#include "chalk/matrix.h"
#include "pipeline/batch.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

struct Triples {
    Floats x, y, z;
};

struct Quads {
    Floats x, y, z, w;

    HWY_INLINE Triples xyz() const { return {x, y, z}; }
};

HWY_INLINE Triples triples(Vec3f v) { return {splat(v.x), splat(v.y), splat(v.z)}; }
HWY_INLINE Quads quads(const Triples& v, Floats w) { return {v.x, v.y, v.z, w}; }

HWY_INLINE Triples operator+(const Triples& a, const Triples& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
HWY_INLINE Triples operator-(const Triples& a, const Triples& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
HWY_INLINE Triples operator*(const Triples& a, const Triples& b) { return {a.x * b.x, a.y * b.y, a.z * b.z}; }
HWY_INLINE Triples operator*(const Triples& v, Floats s) { return {v.x * s, v.y * s, v.z * s}; }
HWY_INLINE Floats dot(const Triples& a, const Triples& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

HWY_INLINE Floats dot(const Vec4f& a, const Quads& b) {
    return splat(a.x) * b.x + splat(a.y) * b.y + splat(a.z) * b.z + splat(a.w) * b.w;
}

/// One over a vector's length, or 0 if it has none.
HWY_INLINE Floats inverse_length(Floats squared) {
    return select(less(splat(0.0F), squared), splat(1.0F) / Sqrt(squared), splat(0.0F));
}

HWY_INLINE Triples unit(const Triples& v) { return v * inverse_length(dot(v, v)); }

HWY_INLINE Quads operator*(const Mat4f& m, const Quads& v) {
    const auto& [a, b, c, d] = m.columns;
    return {dot({a.x, b.x, c.x, d.x}, v), dot({a.y, b.y, c.y, d.y}, v), dot({a.z, b.z, c.z, d.z}, v),
            dot({a.w, b.w, c.w, d.w}, v)};
}

HWY_INLINE void store(const Quads& v, Vec4f* to) {
    StoreInterleaved4(v.x, v.y, v.z, v.w, FloatTag(), &to->x);
}

/// The vertices of a batch that are in the lanes.
struct VertexLanes {
    const Batch& batch;
    uint32_t first;

    HWY_INLINE Quads operator[](int which) const {
        if (!batch.has_stream(which)) {
            const Vec4f& constant = (*batch.constants)[which];
            return quads(triples(constant.xyz()), splat(constant.w));
        }
        Quads v;
        LoadInterleaved4(FloatTag(), &batch.streams[which][first].x, v.x, v.y, v.z, v.w);
        return v;
    }
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
