// A face casts a convex shadow away from the viewer, bounded by its walls and its plane. Clipping an edge to
// that shadow, as Cyrus and Beck would, gives the one stretch of the edge that the face hides.
#include "chalk/hidden_line.h"

#include <tuple>

#include "viewing/parameter_range.h"
#include "visibility/bounding_hierarchy.h"
#include "visibility/budget.h"
#include "visibility/easel.h"

namespace chalk::visibility {
namespace {

/// Strokes and gaps shorter than this, in pixels, come from rounding where edges meet.
constexpr double kShortestStroke = 1.0 / 16;

/// How far behind a face's plane a line can seem to be when it lies on the face: the renderer moves vertices
/// to a grid of 1/256 pixel, and keeps their depths as floats.
double depth_margin(const Face& face) {
    return (std::abs(face.dz_dx) + std::abs(face.dz_dy)) / 256 + 0x1p-23;
}

ParameterRange hidden_by(const Face& face, const Segment& line) {
    const auto behind_by = [&](Point3 p) { return p.z - face.depth_at(p.x, p.y) - depth_margin(face); };
    ParameterRange range;
    range.keep_inside(behind_by(line.from), behind_by(line.to));
    for (size_t corner = 0; corner < face.outline.size() && !range.empty(); ++corner) {
        const Plane wall = wall_of(face.outline, corner);
        range.keep_inside(wall.distance(line.from) + kOnEdge, wall.distance(line.to) + kOnEdge);
    }
    return range;
}

bool passes_behind(const Segment& line, const Box& box) {
    ParameterRange range;
    range.keep_inside(line.from.z - box.min.z - kSameDepth, line.to.z - box.min.z - kSameDepth);
    for (const int axis : {0, 1}) {
        range.keep_inside(line.from[axis] - box.min[axis] + kOnEdge, line.to[axis] - box.min[axis] + kOnEdge);
        range.keep_inside(box.max[axis] - line.from[axis] + kOnEdge, box.max[axis] - line.to[axis] + kOnEdge);
    }
    return !range.empty();
}

/// The stretches of a line that are still visible, in order.
class VisibleStretches {
public:
    explicit VisibleStretches(double pixels) : shortest_(std::min(kShortestStroke / pixels, 0.25)) {}

    bool empty() const { return stretches_.empty(); }

    void remove(const ParameterRange& hidden) {
        if (hidden.empty()) return;
        std::vector<ParameterRange> left;
        for (const auto& [enter, leave] : stretches_) {
            if (std::min(leave, hidden.enter) - enter >= shortest_)
                left.push_back({enter, std::min(leave, hidden.enter)});
            if (leave - std::max(enter, hidden.leave) >= shortest_)
                left.push_back({std::max(enter, hidden.leave), leave});
        }
        stretches_ = std::move(left);
    }

    /// Parameters from 0 to 1, between which the line is hidden, visible, hidden and so on.
    std::vector<double> changes() const {
        std::vector<double> changes{0};
        for (const auto& [enter, leave] : stretches_) {
            if (enter - changes.back() >= shortest_) {
                changes.push_back(enter);
            } else if (changes.size() == 1) {
                changes.push_back(0);
            } else {
                changes.pop_back();
            }
            changes.push_back(1 - leave < shortest_ ? 1 : leave);
        }
        changes.push_back(1);
        return changes;
    }

private:
    double shortest_;
    std::vector<ParameterRange> stretches_{{0, 1}};
};

class EdgeCutter {
public:
    EdgeCutter(const Scene& scene, const Watcher& watcher)
        : scene_(scene), faces_(all_faces(scene)), hierarchy_(faces_), easel_(scene, watcher) {}

    void add(const Segment& whole, int source) {
        const std::optional<Segment> line = part_in_view(whole);
        if (!line) return;
        const std::vector<double> changes = visible_stretches(*line).changes();
        const size_t strokes_before = strokes_.size();
        std::vector<Segment> visible;
        for (size_t i = 1; i < changes.size(); ++i) {
            if (changes[i - 1] == changes[i]) continue;
            const Segment part{between(line->from, line->to, changes[i - 1]),
                               between(line->from, line->to, changes[i])};
            const bool hidden = i % 2 == 1;
            strokes_.push_back({part, source, hidden});
            if (!hidden) visible.push_back(part);
        }
        ++edges_;
        if (visible.empty()) ++wholly_hidden_;
        if (strokes_.size() - strokes_before > 1) ++split_;
        easel_.show({&*line, 1}, visible);
    }

    LineDrawing finish() {
        return {scene_.width,
                scene_.height,
                std::move(strokes_),
                {{{"edges", edges_},
                  {"edges split", split_},
                  {"edges hidden", wholly_hidden_},
                  {"face tests", face_tests_}}}};
    }

private:
    std::optional<Segment> part_in_view(const Segment& line) const {
        ParameterRange range;
        for (const Plane& wall : walls_of(easel_.window()))
            range.keep_inside(wall.distance(line.from), wall.distance(line.to));
        const Segment part{between(line.from, line.to, range.enter),
                           between(line.from, line.to, range.leave)};
        const bool is_point = part.from.x == part.to.x && part.from.y == part.to.y;
        if (range.empty() || is_point || !is_finite(part.from) || !is_finite(part.to)) return std::nullopt;
        return part;
    }

    VisibleStretches visible_stretches(const Segment& line) {
        VisibleStretches visible(length(Vec3d{line.to.x - line.from.x, line.to.y - line.from.y, 0}));
        const auto may_hide = [&](const Box& box) {
            work_.spend();
            return !visible.empty() && passes_behind(line, box);
        };
        hierarchy_.walk(may_hide, [&](const Face& face) {
            ++face_tests_;
            visible.remove(hidden_by(face, line));
        });
        return visible;
    }

    const Scene& scene_;
    const std::vector<Face> faces_;
    BoundingHierarchy hierarchy_;
    Easel easel_;
    std::vector<Stroke> strokes_;
    int64_t edges_ = 0, split_ = 0, wholly_hidden_ = 0, face_tests_ = 0;
    Budget work_ = Budget::of_tests();
};

struct TrueEdge {
    std::array<double, 6> ends;  ///< the lesser first, so that neighbours agree
    int polygon;
};

/// A shared edge belongs to the polygon that a depth test would show there.
std::vector<TrueEdge> distinct_edges(const Scene& scene) {
    std::vector<TrueEdge> edges;
    for (int index = 0; index < std::ssize(scene.polygons); ++index) {
        const Polygon& polygon = scene.polygons[index];
        if (!std::ranges::all_of(polygon.corners, is_finite)) continue;
        for (size_t i = 0; i < polygon.corners.size(); ++i) {
            if (!polygon.has_true_edge(i)) continue;
            Point3 a = polygon.corners[i], b = polygon.corners[(i + 1) % polygon.corners.size()];
            if (std::tie(b.x, b.y, b.z) < std::tie(a.x, a.y, a.z)) std::swap(a, b);
            edges.push_back({{a.x, a.y, a.z, b.x, b.y, b.z}, index});
        }
    }
    std::ranges::sort(edges, [&](const TrueEdge& a, const TrueEdge& b) {
        return a.ends != b.ends ? a.ends < b.ends : tie_rank(scene, a.polygon) > tie_rank(scene, b.polygon);
    });
    const auto same_ends = [](const TrueEdge& a, const TrueEdge& b) { return a.ends == b.ends; };
    edges.erase(std::unique(edges.begin(), edges.end(), same_ends), edges.end());
    return edges;
}

}  // namespace

LineDrawing hidden_line(const Scene& scene, const Watcher& watcher) {
    EdgeCutter cutter(scene, watcher);
    for (const auto& [ends, polygon] : distinct_edges(scene)) {
        cutter.add({{ends[0], ends[1], ends[2]}, {ends[3], ends[4], ends[5]}}, polygon);
    }
    return cutter.finish();
}

LineDrawing hidden_line(const Scene& scene, std::span<const Segment> lines) {
    const Watcher nobody;
    EdgeCutter cutter(scene, nobody);
    for (int index = 0; index < std::ssize(lines); ++index) cutter.add(lines[index], index);
    return cutter.finish();
}

}  // namespace chalk::visibility
