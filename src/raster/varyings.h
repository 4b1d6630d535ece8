// What is known at a vertex once it is in the window, to be interpolated across a primitive.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "base/buffer.h"
#include "chalk/vector.h"
#include "raster/fragment_state.h"

namespace chalk {

namespace varying {
enum : int {
    window,  ///< x and y in whole subpixels, depth from 0 to 1, and 1 / w
    color,   ///< each channel from 0 to 255; a colour index is the first
    secondary_color,
    back_color,
    back_secondary_color,
    fog,  ///< the distance, first
    tex_coord,
    count = tex_coord + kTextureUnits
};

/// From a colour to its twin for back faces.
inline constexpr int kToBack = back_color - color;
}  // namespace varying

/// A set of varyings, one bit each.
using VaryingSet = unsigned;

inline constexpr VaryingSet kAllVaryings = (1 << varying::count) - 1;

/// Calls `visit` with the number of each bit that is set, from the lowest.
template <typename Visit>
void for_each_bit(unsigned bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) visit(std::countr_zero(bits));
}

inline VaryingSet varyings_read_by(const FragmentState& state) {
    VaryingSet set = 1 << varying::window | 1 << varying::color;
    if (state.adds_secondary_color) set |= 1 << varying::secondary_color;
    if (state.fog.enabled) set |= 1 << varying::fog;
    for (const TextureStage& stage : state.textures) set |= 1 << (varying::tex_coord + stage.unit);
    return set;
}

using Varyings = std::array<Vec4f, varying::count>;

/// Many vertices, as one array for each varying.
class VaryingArrays {
public:
    uint32_t size() const { return size_; }
    void clear() { size_ = 0; }
    void truncate(uint32_t size) { size_ = size; }
    Vec4f* operator[](int which) const { return arrays_[which].data(); }

    /// Adds vertices with room for the varyings in `set`, and returns the number of the first.
    uint32_t extend(uint32_t count, VaryingSet set) {
        for_each_bit(set, [&](int which) { arrays_[which].reserve(size_ + count); });
        size_ += count;
        return size_ - count;
    }

    uint32_t add(const Varyings& vertex, VaryingSet set) {
        const uint32_t number = extend(1, set);
        for_each_bit(set, [&](int which) { arrays_[which][number] = vertex[which]; });
        return number;
    }

private:
    std::array<Buffer<Vec4f>, varying::count> arrays_;
    uint32_t size_ = 0;
};

}  // namespace chalk
