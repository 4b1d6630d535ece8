#pragma once

#include <cstring>

#include "chalk/vector.h"

namespace chalk {

/// A Vec4f that the compiler must keep in one register. It likes to write a Vec4f a part at a time, and a
/// processor stalls when it then reads the whole.
using Float4 [[gnu::vector_size(16)]] = float;
/// What comparing two of them gives.
using Int4 [[gnu::vector_size(16)]] = int;

[[gnu::always_inline]] inline Float4 read_whole(const Vec4f& from) {
    Float4 whole;
    std::memcpy(&whole, &from, sizeof whole);
    return whole;
}

[[gnu::always_inline]] inline void write_whole(Vec4f& to, const Vec4f& value) {
    const Float4 whole{value.x, value.y, value.z, value.w};
    std::memcpy(static_cast<void*>(&to), &whole, sizeof whole);
}

}  // namespace chalk
