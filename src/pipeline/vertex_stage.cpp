#include "pipeline/vertex_stage.h"

namespace chalk {

uint32_t TransformedVertices::add_copy(uint32_t vertex) {
    const uint32_t added = varyings->extend(1, set);
    for_each_bit(set, [&](int which) { (*varyings)[which][added] = varying(which, vertex); });
    clip_positions.reserve(added - first + 1);
    clip_positions[added - first] = clip_position(vertex);
    return added;
}

uint32_t TransformedVertices::add_between(uint32_t from, uint32_t to, float t) {
    const uint32_t added = add_copy(from);
    for_each_bit(set, [&](int which) {
        Vec4f& value = (*varyings)[which][added];
        value = value + (varying(which, to) - value) * t;
    });
    return added;
}

}  // namespace chalk
