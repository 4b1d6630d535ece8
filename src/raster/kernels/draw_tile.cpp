#include "raster/kernels.h"
#include "raster/kernels/painter.h"
#include "raster/kernels/plain_shader.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {
namespace {

using Bin = std::span<const uint32_t>;

bool is_drawing(const Primitive& primitive) { return primitive.shape < Shape::clear; }

/// Draws from the front of `bin` for as long as the state stays the same, and returns how many that was.
template <typename Shader>
HWY_NOINLINE size_t paint(const Packet& packet, Bin bin, const Target& target, Rect& damage) {
    const Primitive* primitives = packet.primitives.data();
    const uint16_t state = primitives[bin.front()].state;
    Painter<Shader> painter(packet, *packet.states[state].fragment, target);
    size_t count = 0;
    for (; count < bin.size(); ++count) {
        const Primitive& primitive = primitives[bin[count]];
        if (primitive.state != state || !is_drawing(primitive)) break;
        painter.draw(primitive);
    }
    damage = enclosing(damage, painter.damage());
    return count;
}

size_t draw_run(const Packet& packet, Bin bin, Framebuffer& framebuffer, int tile) {
    const auto& [snapshot, is_plain] = packet.states[packet.primitives[bin.front()].state];
    const FragmentState& state = *snapshot;
    constexpr std::array kPlainPainters = {paint<PlainShader<false, false>>, paint<PlainShader<false, true>>,
                                           paint<PlainShader<true, false>>, paint<PlainShader<true, true>>};
    const auto chosen =
        is_plain ? kPlainPainters[2 * state.depth.enabled + state.blend.enabled] : paint<GeneralShader>;

    Rect unseen;
    Rect& damage = state.color_buffers >> kFrontLeft & 1 ? framebuffer.damage(tile) : unseen;
    size_t count = 1;
    for (int sample = 0; sample < state.format.samples; ++sample) {
        if (state.covers_sample(sample))
            count = chosen(packet, bin, Target(state, framebuffer, tile, sample), damage);
    }
    return count;
}

}  // namespace

void draw_tile(const Packet& packet, Framebuffer& framebuffer, int tile) {
    for (Bin bin = packet.bins[tile]; !bin.empty();) {
        const Primitive& primitive = packet.primitives[bin.front()];
        size_t done = 1;
        switch (primitive.shape) {
            case Shape::clear: framebuffer.clear(tile, packet.clears[primitive.operands[0]]); break;
            case Shape::swap: framebuffer.copy_back_to_front(tile); break;
            case Shape::show: framebuffer.copy_front_to(packet.image, framebuffer.damage(tile)); break;
            default: done = draw_run(packet, bin, framebuffer, tile);
        }
        bin = bin.subspan(done);
    }
}

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
