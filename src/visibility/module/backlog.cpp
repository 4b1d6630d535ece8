#include "visibility/module/backlog.h"

#include "pipeline/binner.h"

namespace chalk::visibility {

void Backlog::add(Held held, const VaryingArrays& source) {
    const VaryingSet set = varyings_read_by(*held.state);
    for (uint32_t& number : std::span(held.primitive.operands).first(held.vertex_count())) {
        const uint32_t copy = vertices_.extend(1, set);
        for_each_bit(set, [&](int which) { vertices_[which][copy] = source[which][number]; });
        number = copy;
    }
    held_.push_back(std::move(held));
}

Point3 Backlog::position(const Held& held, int corner) const {
    const Vec4f& window = vertices_[varying::window][held.primitive.operands[corner]];
    return {double(window.x) / kSubpixels, double(window.y) / kSubpixels, window.z};
}

Varyings Backlog::vertex(const Held& held, int corner) const {
    Varyings vertex{};
    for_each_bit(varyings_read_by(*held.state),
                 [&](int which) { vertex[which] = vertices_[which][held.primitive.operands[corner]]; });
    return vertex;
}

void Backlog::draw(const Held& held, const FragmentSnapshot& state, Rasterizer& rasterizer) const {
    const auto [operands, unused, shape, flags] = held.primitive;
    if (shape == Shape::line)
        return draw_line(state, vertex(held, 0), vertex(held, 1), operands[2], rasterizer);
    if (shape == Shape::triangle) return draw_triangle(state, triangle(held), flags, rasterizer);

    Packet& packet = rasterizer.packet_for(state);
    const Varyings point = vertex(held, 0);
    const uint32_t number = packet.vertices.add(point, varyings_read_by(*state));
    Binner(packet, rasterizer.bounds())
        .add_point(Subpixel::of(point[varying::window]), number, std::bit_cast<float>(operands[1]));
}

void Backlog::shade(const Held& held, const FragmentSnapshot& state, std::span<const Rect> areas,
                    Rasterizer& rasterizer) const {
    if (!areas.empty()) rasterizer.draw_areas(state, triangle(held), areas);
}

void draw_triangle(const FragmentSnapshot& state, const std::array<Varyings, 3>& corners, uint8_t edges,
                   Rasterizer& rasterizer) {
    const auto at = [&](int corner) { return Subpixel::of(corners[corner][varying::window]); };
    if (cross(at(1) - at(0), at(2) - at(0)) == 0) return;
    Packet& packet = rasterizer.packet_for(state);
    std::array<uint32_t, 3> numbers{};
    for (int i = 0; i < 3; ++i) numbers[i] = packet.vertices.add(corners[i], varyings_read_by(*state));
    Binner(packet, rasterizer.bounds()).add_triangle(numbers, edges);
}

void draw_line(const FragmentSnapshot& state, const Varyings& from, const Varyings& to,
               uint32_t stipple_counter, Rasterizer& rasterizer) {
    Packet& packet = rasterizer.packet_for(state);
    const uint32_t first = packet.vertices.add(from, varyings_read_by(*state));
    const uint32_t second = packet.vertices.add(to, varyings_read_by(*state));
    Binner(packet, rasterizer.bounds()).add_line(first, second, stipple_counter);
}

const FragmentSnapshot& StateEditor::operator()(const FragmentSnapshot& original) {
    if (original != original_) {
        auto copy = std::make_shared<FragmentState>(*original);
        edit_(*copy);
        original_ = original;
        edited_ = std::move(copy);
    }
    return edited_;
}

}  // namespace chalk::visibility
