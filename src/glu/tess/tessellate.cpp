// From contours to the primitives that the program's callbacks receive.
#include <algorithm>
#include <optional>
#include <span>
#include <utility>

#include "glu/tess/combine.h"
#include "glu/tess/polygon.h"

namespace chalk::glu {
namespace {

/// Longer contours are swept even if they could be one fan, as in other GLUs.
constexpr size_t kMaxFanVertices = 100;

struct Fan {
    std::vector<int> corners;  ///< anticlockwise
    int winding;
};

/// The contour as a fan round its first vertex, if that vertex sees all of the others in order.
std::optional<Fan> as_fan(const std::vector<GridPoint>& points) {
    Fan fan{{0}, 0};
    std::vector<int>& corners = fan.corners;
    for (int i = 1; i < int(points.size()); ++i) {
        if (points[i] != points[corners.back()]) corners.push_back(i);
    }
    if (points[corners.back()] == points[0]) corners.pop_back();

    bool past_half_turn = false;
    for (size_t i = 2; i < corners.size(); ++i) {
        const GridPoint hub = points[0], previous = points[corners[i - 1]], next = points[corners[i]];
        const int turn = side_of(hub, previous, next);
        if (turn == 0 && dot(previous - hub, next - hub) <= 0) return std::nullopt;
        if (turn * fan.winding < 0) return std::nullopt;
        if (turn != 0) fan.winding = turn;

        const int half = side_of(hub, points[corners[1]], next) * fan.winding;
        if (past_half_turn && half >= 0) return std::nullopt;
        past_half_turn = half < 0;
    }
    if (fan.winding == 0) return std::nullopt;
    if (fan.winding < 0) std::reverse(corners.begin() + 1, corners.end());
    return fan;
}

class Emitter {
public:
    Emitter(const TessSettings& settings, std::span<const PolygonVertex> vertices, void* polygon_data)
        : settings_(settings), vertices_(vertices), data_(polygon_data) {}

    void primitive(GLenum mode, const std::vector<int>& indices) const {
        settings_.begin(mode, data_);
        for (const int index : indices) settings_.vertex(vertices_[index].data, data_);
        settings_.end(data_);
    }

    void triangles(const Interior& interior) const {
        if (interior.triangles.empty()) return;
        const auto boundary = settings_.edge_flag ? sorted_edges(interior.outlines) : Edges{};
        std::optional<bool> last_flag;
        settings_.begin(GL_TRIANGLES, data_);
        for (const Triangle& triangle : interior.triangles) {
            for (int i = 0; i < 3; ++i) {
                const std::pair edge{triangle[i], triangle[(i + 1) % 3]};
                const bool flag = std::binary_search(boundary.begin(), boundary.end(), edge);
                if (std::exchange(last_flag, flag) != flag) settings_.edge_flag(flag, data_);
                settings_.vertex(vertices_[triangle[i]].data, data_);
            }
        }
        settings_.end(data_);
    }

private:
    using Edges = std::vector<std::pair<int, int>>;

    static Edges sorted_edges(const std::vector<std::vector<int>>& loops) {
        Edges edges;
        for (const std::vector<int>& loop : loops) {
            for (size_t i = 0; i < loop.size(); ++i) edges.emplace_back(loop[i], loop[(i + 1) % loop.size()]);
        }
        std::sort(edges.begin(), edges.end());
        return edges;
    }

    const TessSettings& settings_;
    std::span<const PolygonVertex> vertices_;
    void* data_;
};

void emit_fan(const Fan& fan, const Polygon& polygon, const TessSettings& settings) {
    if (!winding_rule_named(settings.winding_rule)(fan.winding)) return;
    const GLenum filled = fan.corners.size() == 3 ? GL_TRIANGLES : GL_TRIANGLE_FAN;
    Emitter(settings, polygon.vertices, polygon.data)
        .primitive(settings.boundary_only ? GL_LINE_LOOP : filled, fan.corners);
}

void emit_by_sweep(const std::vector<GridPoint>& points, const Polygon& polygon,
                   const TessSettings& settings) {
    std::vector<Edge> segments;
    int first = 0;
    for (const int end : polygon.contour_ends) add_contour(std::exchange(first, end), end, segments);

    const Arrangement arrangement = arrange(points, std::move(segments));
    const Interior interior = interior_of(arrangement, winding_rule_named(settings.winding_rule));
    const std::vector<PolygonVertex> vertices = combine_vertices(polygon, arrangement, settings);
    const Emitter emitter(settings, vertices, polygon.data);
    if (!settings.boundary_only) return emitter.triangles(interior);
    for (const std::vector<int>& loop : interior.outlines) emitter.primitive(GL_LINE_LOOP, loop);
}

}  // namespace

WindingRule winding_rule_named(GLenum name) {
    switch (name) {
        case GLU_TESS_WINDING_ODD: return [](int winding) { return winding % 2 != 0; };
        case GLU_TESS_WINDING_NONZERO: return [](int winding) { return winding != 0; };
        case GLU_TESS_WINDING_POSITIVE: return [](int winding) { return winding > 0; };
        case GLU_TESS_WINDING_NEGATIVE: return [](int winding) { return winding < 0; };
        case GLU_TESS_WINDING_ABS_GEQ_TWO: return [](int winding) { return winding >= 2 || winding <= -2; };
        default: return nullptr;
    }
}

void tessellate(const Polygon& polygon, const TessSettings& settings) {
    if (polygon.vertices.size() < 3) return;
    const std::vector<GridPoint> points = project_to_plane(polygon, settings.normal);

    // A fan cannot carry edge flags.
    if (polygon.contour_ends.size() == 1 && points.size() <= kMaxFanVertices && !settings.edge_flag) {
        if (const auto fan = as_fan(points)) return emit_fan(*fan, polygon, settings);
    }
    emit_by_sweep(points, polygon, settings);
}

}  // namespace chalk::glu
