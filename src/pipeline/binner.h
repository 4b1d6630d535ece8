#pragma once

#include <bit>

#include "pipeline/corner.h"
#include "raster/footprints.h"
#include "raster/packet.h"

namespace chalk {

/// Puts primitives into the bins of the tiles that they may touch.
class Binner {
public:
    Binner(Packet& packet, const Rect& window)
        : packet_(packet),
          state_(*packet.states.back().fragment),
          state_number_(packet.current_state()),
          scissor_(intersection(window, state_.scissor)),
          viewport_(intersection(scissor_, state_.viewport)) {}

    const Rect& viewport() const { return viewport_; }

    /// How far from its centre a pixel may be touched by a triangle that colours it, in subpixels.
    int triangle_margin() const {
        return state_.smooth_polygons || state_.is_multisampled() ? kHalfPixel : 0;
    }

    void add_point(Subpixel at, uint32_t vertex, float size) {
        const Rect square = point_square(at, whole_width(size) + (state_.draws_exact_points() ? 2 : 0));
        packet_.add_over(points(vertex, 1, size), intersection(square, scissor_));
    }

    /// For points of one pixel, with consecutive vertices. Those that follow each other in a tile share an
    /// entry.
    void add_pixels(std::span<const Corner> corners) {
        const auto tile_of = [box = scissor_, columns = packet_.tile_columns](const Corner& corner) {
            const int x = corner.at.x >> kSubpixelBits;
            const int y = corner.at.y >> kSubpixelBits;
            return corner.region == 0 && box.contains(x, y) ? (y >> kTileBits) * columns + (x >> kTileBits)
                                                            : -1;
        };
        for (size_t first = 0, end = 0; first < corners.size(); first = end) {
            const int tile = tile_of(corners[first]);
            for (++end; end < corners.size() && tile_of(corners[end]) == tile;) ++end;
            if (tile >= 0) packet_.add_to_tile(points(corners[first].vertex, end - first, 1), tile);
        }
        packet_.cost += corners.size() / 8;
    }

    void add_line(uint32_t from, uint32_t to, uint32_t stipple_counter) {
        const int margin = (whole_width(state_.line.width) + 3) * kHalfPixel;
        add({{from, to, stipple_counter}, state_number_, Shape::line, 0}, {from, to, to}, margin);
    }

    void add_triangle(const std::array<uint32_t, 3>& vertices, uint8_t flags) {
        add({vertices, state_number_, Shape::triangle, flags}, vertices, triangle_margin());
    }

    /// For a caller that has worked out the tiles.
    void add_triangle(const std::array<uint32_t, 3>& vertices, uint8_t flags, const Rect& tiles) {
        add({vertices, state_number_, Shape::triangle, flags}, vertices, kHalfPixel, tiles);
    }

private:
    Primitive points(uint32_t first, uint32_t count, float size) const {
        return {{first, std::bit_cast<uint32_t>(size), count}, state_number_, Shape::points, 0};
    }

    [[gnu::always_inline]] void add(Primitive primitive, const std::array<uint32_t, 3>& vertices,
                                    int margin) {
        const auto from_centre = [this](uint32_t vertex) {
            return Subpixel::of(packet_.vertices[varying::window][vertex]) - Subpixel{kHalfPixel, kHalfPixel};
        };
        const Rect box =
            box_round(from_centre(vertices[0]), from_centre(vertices[1]), from_centre(vertices[2]), margin);
        const Rect pixels = intersection(box, viewport_);
        if (!pixels.empty()) add(primitive, vertices, margin, Packet::tiles_under(pixels));
    }

    [[gnu::always_inline]] void add(Primitive primitive, const std::array<uint32_t, 3>& vertices, int margin,
                                    const Rect& tiles) {
        if (tiles.width() * tiles.height() <= 4) [[likely]] {
            return packet_.add_to_tiles(primitive, tiles);
        }
        packet_.add_along_outline(primitive, vertices, margin, tiles);
    }

    Packet& packet_;
    const FragmentState& state_;
    uint16_t state_number_;
    Rect scissor_, viewport_;
};

}  // namespace chalk
