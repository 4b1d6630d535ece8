// Rasterizes points, lines, triangles and patches within one tile (OpenGL 1.5, sections 3.3 to 3.7).
#pragma once

#include "raster/footprints.h"
#include "raster/kernels/general_shader.h"
#include "raster/packet.h"

HWY_BEFORE_NAMESPACE();
namespace chalk::HWY_NAMESPACE {

/// Draws primitives that share a state, on one sample of each pixel.
///
/// Inside it, pixels count from the tile's corner, and subpixels from that sample of the corner pixel.
template <typename Shader>
class Painter {
public:
    Painter(const Packet& packet, const FragmentState& state, const Target& target)
        : packet_(packet),
          state_(state),
          shader_(state, packet.vertices, target),
          general_shader_(state, packet.vertices, target),
          window_(packet.vertices[varying::window]),
          tile_(target.area),
          origin_(Subpixel{tile_.x0 * kSubpixels, tile_.y0 * kSubpixels} +
                  state.sample_position(target.sample)),
          scissor_(in_tile(intersection(tile_, state.scissor))),
          viewport_(in_tile(intersection(intersection(tile_, state.scissor), state.viewport))),
          max_depth_(static_cast<float>(state.format.max_depth())) {}

    HWY_INLINE void draw(const Primitive& primitive) {
        if (primitive.shape == Shape::triangle) return draw_triangle(primitive);
        if (primitive.shape == Shape::point) return draw_point(primitive);
        if (primitive.shape == Shape::line) return draw_line(primitive);
        draw_patch(primitive);
    }

    /// A rectangle round all that may have been drawn, in the window's pixels.
    Rect damage() const {
        if (damage_.empty()) return {};
        return {damage_.x0 + tile_.x0, damage_.y0 + tile_.y0, damage_.x1 + tile_.x0, damage_.y1 + tile_.y0};
    }

private:
    Rect in_tile(const Rect& r) const {
        return r.empty() ? Rect{} : Rect{r.x0 - tile_.x0, r.y0 - tile_.y0, r.x1 - tile_.x0, r.y1 - tile_.y0};
    }
    Subpixel position(uint32_t vertex) const { return Subpixel::of(window_[vertex]) - origin_; }
    static float in_pixels(int subpixels) { return static_cast<float>(subpixels) * (1.0F / kSubpixels); }

    /// Narrows `area` to `limit` and notes it as damaged. Returns whether anything is left.
    HWY_INLINE bool claim(Rect& area, const Rect& limit) {
        area = intersection(area, limit);
        if (area.empty()) return false;
        damage_ = {std::min(damage_.x0, area.x0), std::min(damage_.y0, area.y0),
                   std::max(damage_.x1, area.x1), std::max(damage_.y1, area.y1)};
        return true;
    }

    HWY_INLINE Interpolation set_up(const std::array<uint32_t, 3>& vertices, uint8_t flags, Slope second,
                                    Slope third) const {
        const Vec4f& a = window_[vertices[0]];
        const Vec4f& b = window_[vertices[1]];
        const Vec4f& c = window_[vertices[2]];
        const Subpixel first = position(vertices[0]);
        const float to_b = (b.z - a.z) * max_depth_;
        const float to_c = (c.z - a.z) * max_depth_;
        return {.vertices = vertices,
                .back_facing = (flags & Primitive::kBackFacing) != 0,
                .corner_x = in_pixels(-first.x),
                .corner_y = in_pixels(-first.y),
                .second = second,
                .third = third,
                .inverse_w = {a.w, b.w, c.w},
                .depth = a.z * max_depth_,
                .depth_slope = {to_b * second.x + to_c * third.x, to_b * second.y + to_c * third.y}};
    }

    HWY_INLINE Interpolation set_up_triangle(const std::array<uint32_t, 3>& vertices, uint8_t flags) const {
        const Subpixel u = position(vertices[1]) - position(vertices[0]);
        const Subpixel v = position(vertices[2]) - position(vertices[0]);
        const int64_t area = cross(u, v);
        const float scale = area == 0 ? 0 : kSubpixels / static_cast<float>(area);
        const auto scaled = [scale](int length) { return static_cast<float>(length) * scale; };
        Interpolation triangle =
            set_up(vertices, flags, {scaled(v.y), scaled(-v.x)}, {scaled(-u.y), scaled(u.x)});
        if (area != 0)
            triangle.depth += state_.fill_offset.amount(triangle.depth_slope.x, triangle.depth_slope.y);
        return triangle;
    }

    /// Each pixel takes its values from the nearest place on the line.
    HWY_INLINE Interpolation set_up_line(const Primitive& line) const {
        const auto [from, to, counter] = line.operands;
        const Subpixel along = position(to) - position(from);
        const float x = in_pixels(along.x);
        const float y = in_pixels(along.y);
        const float scale = 1 / (x * x + y * y);
        return set_up({from, to, to}, line.flags, {x * scale, y * scale}, {});
    }

    HWY_INLINE Interpolation set_up_point(uint32_t vertex) const {
        return set_up({vertex, vertex, vertex}, 0, {}, {});
    }

    // Triangles.

    HWY_INLINE void draw_triangle(const Primitive& triangle) {
        const Subpixel a = position(triangle.operands[0]);
        Subpixel b = position(triangle.operands[1]);
        Subpixel c = position(triangle.operands[2]);
        if (state_.smooth_polygons) return draw_smooth_triangle(triangle, {a, b, c});

        Rect area = box_round(a, b, c, 0);
        if (!claim(area, viewport_)) return;
        if (cross(b - a, c - a) < 0) std::swap(b, c);
        coverage_.scan(std::array{Edge::left_of(a, b), Edge::left_of(b, c), Edge::left_of(c, a)}, area);
        if (state_.polygon_stipple) stipple_polygon();
        if (!coverage_.empty()) shader_.shade(set_up_triangle(triangle.operands, triangle.flags), coverage_);
    }

    HWY_NOINLINE void draw_smooth_triangle(const Primitive& triangle,
                                           const std::array<Subpixel, 3>& corners) {
        const auto& [a, b, c] = corners;
        Rect area = box_round(a, b, c, kHalfPixel);
        if (!claim(area, viewport_)) return;
        const bool clockwise = cross(b - a, c - a) < 0;
        std::array<Edge, 3> edges{};
        SoftOutline outline;
        for (int i = 0; i < 3; ++i) {
            Subpixel from = corners[i];
            Subpixel to = corners[(i + 1) % 3];
            if (clockwise) std::swap(from, to);
            const bool is_soft = triangle.flags >> i & 1;
            edges[i] = Edge::left_of(from, to, is_soft ? kHalfPixel : 0);
            const Slope inwards = unit({from.y - to.y, to.x - from.x});
            const float distance = inwards.x * in_pixels(a.x - from.x) + inwards.y * in_pixels(a.y - from.y);
            if (is_soft) outline.add_side(inwards, distance);
        }
        coverage_.scan(edges, area);
        if (state_.polygon_stipple) stipple_polygon();
        general_shader_.shade(set_up_triangle(triangle.operands, triangle.flags), coverage_, {&outline});
    }

    HWY_NOINLINE void stipple_polygon() {
        coverage_.mask_rows([&](int y) { return (*state_.polygon_stipple)[y % 32] * 0x100000001ULL; });
    }

    static Slope unit(Subpixel direction) {
        const float x = in_pixels(direction.x);
        const float y = in_pixels(direction.y);
        const float length = std::sqrt(x * x + y * y);
        return {x / length, y / length};
    }

    // Lines.

    /// In each column that it spans, the line gets the pixels within half its width, up or down.
    HWY_INLINE void draw_line(const Primitive& line) {
        const Subpixel a = position(line.operands[0]);
        const Subpixel b = position(line.operands[1]);
        if (a.x == b.x && a.y == b.y) return;
        const Subpixel to_corner{kHalfPixel, kHalfPixel};
        const LineSpan span(a + to_corner, b + to_corner);
        if (state_.line.smooth || state_.is_multisampled()) return draw_rectangular_line(line, a, b, span);

        const int half_width = whole_width(state_.line.width) * kHalfPixel;
        Rect area = box_round(a, b, b, half_width + kHalfPixel);
        (span.is_steep() ? area.y0 : area.x0) = span.low();
        (span.is_steep() ? area.y1 : area.x1) = span.high();
        if (!claim(area, viewport_)) return;

        const Subpixel left = span.is_steep() ? Subpixel{b.y > a.y ? -half_width : half_width, 0}
                                              : Subpixel{0, b.x > a.x ? half_width : -half_width};
        coverage_.scan(std::array{Edge::left_of(a - left, b - left), Edge::left_of(b + left, a + left)},
                       area);
        if (state_.line.stippled) stipple_line(span, line.operands[2]);
        if (!coverage_.empty()) shader_.shade(set_up_line(line), coverage_);
    }

    HWY_NOINLINE void draw_rectangular_line(const Primitive& line, Subpixel a, Subpixel b,
                                            const LineSpan& span) {
        const bool is_soft = !state_.is_multisampled();
        const float half_width = state_.line.width / 2;
        const int margin = is_soft ? kHalfPixel : 0;
        const Slope along = unit(b - a);
        const Subpixel left{static_cast<int>(-along.y * half_width * kSubpixels),
                            static_cast<int>(along.x * half_width * kSubpixels)};
        Rect area = box_round(a, b, b, static_cast<int>(half_width * kSubpixels) + 2 * margin + 1);
        if (!claim(area, viewport_)) return;

        const Subpixel across{a.y - b.y, b.x - a.x};
        coverage_.scan(
            std::array{Edge::left_of(a - left, b - left, margin), Edge::left_of(b + left, a + left, margin),
                       Edge::left_of(a, a - across, margin), Edge::left_of(b, b + across, margin)},
            area);
        if (state_.line.stippled) stipple_line(span, line.operands[2]);

        SoftOutline outline;
        outline.add_side({-along.y, along.x}, half_width);
        outline.add_side({along.y, -along.x}, half_width);
        outline.add_side(along, 0);
        outline.add_side({-along.x, -along.y},
                         along.x * in_pixels(b.x - a.x) + along.y * in_pixels(b.y - a.y));
        general_shader_.shade(set_up_line(line), coverage_, {is_soft ? &outline : nullptr});
    }

    HWY_NOINLINE void stipple_line(const LineSpan& span, uint32_t counter) {
        uint64_t wanted = 0;
        for (int i = 0; i < kTileSize; ++i) {
            const uint32_t bit =
                (counter + std::max(span.pixels_before(i), 0)) / state_.line.stipple_repeat % 16;
            wanted |= static_cast<uint64_t>(state_.line.stipple_pattern >> bit & 1) << i;
        }
        coverage_.mask_rows([&](int y) { return span.is_steep() ? 0 - (wanted >> y & 1) : wanted; });
    }

    // Points.

    HWY_INLINE void draw_point(const Primitive& point) {
        const uint32_t vertex = point.operands[0];
        const auto size = std::bit_cast<float>(point.operands[1]);
        if (state_.point.smooth || state_.is_multisampled()) return draw_exact_point(vertex, size);

        const int width = whole_width(size);
        Rect area = point_square(position(vertex) + Subpixel{kHalfPixel, kHalfPixel}, width);
        if (!claim(area, scissor_)) return;
        if constexpr (Shader::kIsPlain) {
            if (width == 1) return shader_.shade_pixel(vertex, offset_in_tile(area.x0, area.y0));
        }
        fill(area, set_up_point(vertex));
    }

    HWY_NOINLINE void fill(const Rect& area, const Interpolation& values) {
        coverage_.fill(area);
        shader_.shade(values, coverage_);
    }

    /// A point that keeps its true size and place.
    HWY_NOINLINE void draw_exact_point(uint32_t vertex, float size) {
        // A disc any smaller could fall between the pixels' centres.
        const float radius = state_.point.smooth ? std::max(size / 2, 0.75F) : size / 2;
        const Subpixel centre = position(vertex);
        Rect area = box_round(centre, centre, centre, static_cast<int>(radius * kSubpixels));
        if (!claim(area, scissor_)) return;
        coverage_.fill(area);
        const SoftOutline outline = SoftOutline::circle(radius);
        general_shader_.shade(set_up_point(vertex), coverage_, {state_.point.smooth ? &outline : nullptr});
    }

    // Bitmaps and images.

    HWY_NOINLINE void draw_patch(const Primitive& primitive) {
        const Patch& patch = packet_.patches[primitive.operands[0]];
        const uint32_t* words = &packet_.patch_words[patch.first_word];
        Rect area = in_tile(patch.area);
        claim(area, area);
        coverage_.fill(area);
        const Interpolation values = set_up_triangle(patch.vertices, 0);

        if (primitive.shape == Shape::mask) {
            coverage_.mask_rows([&](int y) {
                const uint32_t* row = words + 2 * (std::clamp(y, area.y0, area.y1 - 1) - area.y0);
                return (row[0] | static_cast<uint64_t>(row[1]) << 32) << area.x0;
            });
            return shader_.shade(values, coverage_);
        }
        std::array<uint32_t, kTilePixels> image{};
        for (int y = area.y0; y < area.y1; ++y) {
            for (int x = area.x0; x < area.x1; ++x) image[offset_in_tile(x, y)] = *words++;
        }
        const bool has_depths = primitive.shape == Shape::depth_image;
        general_shader_.shade(values, coverage_,
                              has_depths ? Extras{.depths = image.data()} : Extras{.colors = image.data()});
    }

    const Packet& packet_;
    const FragmentState& state_;
    Shader shader_;
    GeneralShader general_shader_;
    const Vec4f* window_;
    Rect tile_;
    Subpixel origin_;
    Rect scissor_, viewport_;
    float max_depth_;
    Rect damage_{kTileSize, kTileSize, 0, 0};
    Coverage coverage_;
};

}  // namespace chalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
