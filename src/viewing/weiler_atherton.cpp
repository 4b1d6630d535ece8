// Weiler-Atherton: put every crossing into both boundaries, then follow the subject while it is inside the
// window, and the window while it is inside the subject, until the path closes.
//
// Books mark each crossing as an entry or an exit, which fails where boundaries touch or run together.
// Here each stretch between crossings is tested at its middle instead.
#include <map>

#include "chalk/clip.h"
#include "chalk/split.h"

namespace chalk {
namespace {

double turn(Vec3d a, Vec3d b) { return cross(a, b).z; }

Segment side_at(const Outline& polygon, size_t i) { return {polygon[i], polygon[(i + 1) % polygon.size()]}; }

Outline flat_anticlockwise(Outline polygon) {
    for (Point3& corner : polygon) corner.z = 0;
    if (area_vector(polygon).z < 0) std::ranges::reverse(polygon);
    return polygon;
}

double distance_to(const Segment& segment, Point3 point) {
    const Vec3d along = segment.to - segment.from;
    const double t = along == Vec3d{} ? 0 : dot(point - segment.from, along) / dot(along, along);
    return length(point - between(segment.from, segment.to, std::clamp(t, 0.0, 1.0)));
}

std::optional<Point3> crossing_of(const Segment& a, const Segment& b) {
    const Vec3d along_a = a.to - a.from, along_b = b.to - b.from;
    const double determinant = turn(along_a, along_b);
    if (determinant == 0) return std::nullopt;
    const double s = turn(b.from - a.from, along_b) / determinant;
    const double t = turn(b.from - a.from, along_a) / determinant;
    if (s < 0 || s > 1 || t < 0 || t > 1) return std::nullopt;
    return between(a.from, a.to, s);
}

/// The odd-even rule, with a ray to the right.
bool encloses(const Outline& polygon, Point3 point) {
    bool inside = false;
    for (size_t i = 0; i < polygon.size(); ++i) {
        const auto [from, to] = side_at(polygon, i);
        if ((from.y > point.y) == (to.y > point.y)) continue;
        if (between(from, to, (point.y - from.y) / (to.y - from.y)).x > point.x) inside = !inside;
    }
    return inside;
}

/// Grows with the angle from `heading` to `next`: -2 for a U-turn to the right, 2 for one to the left.
double leftness(Vec3d heading, Vec3d next) {
    const double bend = 1 - dot(normalized(heading), normalized(next));
    return turn(heading, next) > 0 ? bend : -bend;
}

class BoundaryWalk {
public:
    BoundaryWalk(const Outline& subject, const Outline& window) {
        Box bounds = bounding_box(subject);
        bounds.include(bounding_box(window));
        tolerance_ = 100 * rounding_tolerance(bounds);

        find_nodes(subject, window);
        const std::vector<Stretch> of_subject = stretches_of(subject), of_window = stretches_of(window);
        keep_inside(of_subject, window, of_window);
        keep_inside(of_window, subject, of_subject);
        // Where both boundaries run the same way, both interiors are on the left.
        for (const Stretch& stretch : of_subject) {
            if (holds(of_window, stretch)) unwalked_.insert(stretch);
        }
    }

    std::vector<Outline> parts() {
        std::vector<Outline> parts;
        while (!unwalked_.empty()) {
            Outline part = walk_one_loop();
            if (part.size() >= 3) parts.push_back(std::move(part));
        }
        return parts;
    }

private:
    using Stretch = std::pair<size_t, size_t>;  ///< from a node to the next along a boundary

    static bool holds(const std::vector<Stretch>& boundary, const Stretch& stretch) {
        return std::ranges::find(boundary, stretch) != boundary.end();
    }

    void add_node(Point3 point) {
        const auto coincides = [&](Point3 node) { return length(node - point) <= tolerance_; };
        if (std::ranges::none_of(nodes_, coincides)) nodes_.push_back(point);
    }

    void find_nodes(const Outline& subject, const Outline& window) {
        for (const Point3& corner : subject) add_node(corner);
        for (const Point3& corner : window) add_node(corner);
        for (size_t i = 0; i < subject.size(); ++i) {
            for (size_t j = 0; j < window.size(); ++j) {
                if (const auto crossing = crossing_of(side_at(subject, i), side_at(window, j)))
                    add_node(*crossing);
            }
        }
    }

    std::vector<Stretch> stretches_of(const Outline& polygon) const {
        std::vector<Stretch> stretches;
        for (size_t i = 0; i < polygon.size(); ++i) {
            const Segment side = side_at(polygon, i);
            std::vector<size_t> on_side;
            for (size_t node = 0; node < nodes_.size(); ++node) {
                if (distance_to(side, nodes_[node]) <= tolerance_) on_side.push_back(node);
            }
            std::ranges::sort(on_side, {}, [&](size_t node) { return length(nodes_[node] - side.from); });
            for (size_t k = 1; k < on_side.size(); ++k) stretches.emplace_back(on_side[k - 1], on_side[k]);
        }
        return stretches;
    }

    void keep_inside(const std::vector<Stretch>& stretches, const Outline& other,
                     const std::vector<Stretch>& of_other) {
        for (const auto& [from, to] : stretches) {
            const bool shared = holds(of_other, {from, to}) || holds(of_other, {to, from});
            if (!shared && encloses(other, between(nodes_[from], nodes_[to], 0.5)))
                unwalked_.emplace(from, to);
        }
    }

    /// Where two parts touch there is a choice of ways. The leftmost stays with the same part.
    Outline walk_one_loop() {
        Outline loop;
        auto stretch = unwalked_.begin();
        const size_t start = stretch->first;
        while (true) {
            const Point3 from = nodes_[stretch->first];
            const size_t node = stretch->second;
            loop.push_back(from);
            unwalked_.erase(stretch);
            const auto ways = unwalked_.equal_range(node);
            if (node == start || ways.first == ways.second) return loop;
            stretch = std::ranges::max_element(ways.first, ways.second, {}, [&](const auto& way) {
                return leftness(nodes_[node] - from, nodes_[way.second] - nodes_[node]);
            });
        }
    }

    double tolerance_;
    std::vector<Point3> nodes_;  ///< all corners and crossings, each once
    std::multimap<size_t, size_t> unwalked_;
};

}  // namespace

std::vector<Outline> weiler_atherton(const Outline& subject, const Outline& window) {
    const auto has_area = [](const Outline& p) { return std::isnormal(area_vector(p).z); };
    if (!has_area(subject) || !has_area(window)) return {};
    return BoundaryWalk(flat_anticlockwise(subject), flat_anticlockwise(window)).parts();
}

}  // namespace chalk
