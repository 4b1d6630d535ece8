#include "glu/planar/arrangement.h"

#include <algorithm>
#include <optional>

#include "glu/planar/pixel_tree.h"

namespace chalk::glu {
namespace {

void sort_distinct(std::vector<GridPoint>& points) {
    std::sort(points.begin(), points.end());
    points.erase(std::unique(points.begin(), points.end()), points.end());
}

int index_in(const std::vector<GridPoint>& sorted, GridPoint point) {
    return int(std::lower_bound(sorted.begin(), sorted.end(), point) - sorted.begin());
}

/// Points edges to the right, sorts them, adds up those that coincide, and drops those with no length.
void tidy(std::vector<Edge>& edges, const std::vector<GridPoint>& vertices) {
    std::erase_if(edges, [](const Edge& e) { return e.from == e.to; });
    for (Edge& e : edges) {
        if (e.from > e.to) e = {e.to, e.from, -e.winding};
    }
    std::sort(edges.begin(), edges.end(), [&](const Edge& a, const Edge& b) {
        if (a.from != b.from) return a.from < b.from;
        const int side = side_of(vertices[a.from], vertices[a.to], vertices[b.to]);
        return side != 0 ? side > 0 : a.to < b.to;
    });
    size_t kept = 0;
    for (const Edge& e : edges) {
        if (kept > 0 && edges[kept - 1].from == e.from && edges[kept - 1].to == e.to) {
            edges[kept - 1].winding += e.winding;
        } else {
            edges[kept++] = e;
        }
    }
    edges.resize(kept);
}

struct Segment {
    GridPoint a, b;
    int64_t bottom = std::min(a.y, b.y), top = std::max(a.y, b.y);
};

/// The nearest grid point, if each segment passes strictly between the other's ends.
std::optional<GridPoint> crossing_point(const Segment& p, const Segment& q) {
    if (side_of(p.a, p.b, q.a) * side_of(p.a, p.b, q.b) >= 0) return std::nullopt;
    if (side_of(q.a, q.b, p.a) * side_of(q.a, q.b, p.b) >= 0) return std::nullopt;
    // The crossing divides p in the ratio of its ends' distances from q.
    const Wide weight_a = cross(q.b - q.a, p.b - q.a), weight_b = -cross(q.b - q.a, p.a - q.a);
    const Wide total = weight_a + weight_b;
    const auto rounded_mean = [&](int64_t a, int64_t b) {
        return int64_t((2 * (weight_a * a + weight_b * b) + total) / (2 * total));
    };
    return GridPoint{rounded_mean(p.a.x, p.b.x), rounded_mean(p.a.y, p.b.y)};
}

/// Sweeps tidy edges from left to right, trying each against those that it overlaps in x and y.
std::vector<GridPoint> find_crossings(const std::vector<Edge>& edges,
                                      const std::vector<GridPoint>& vertices) {
    std::vector<GridPoint> crossings;
    std::vector<Segment> open;
    for (const Edge& edge : edges) {
        const Segment next{vertices[edge.from], vertices[edge.to]};
        for (size_t i = 0; i < open.size();) {
            if (open[i].b.x <= next.a.x) {
                open[i] = open.back();
                open.pop_back();
                continue;
            }
            const Segment& other = open[i++];
            if (other.top <= next.bottom || next.top <= other.bottom) continue;
            if (const auto point = crossing_point(other, next)) crossings.push_back(*point);
        }
        open.push_back(next);
    }
    return crossings;
}

/// Bends segments through the pixels of the arrangement's vertices, and notes what each crossing lies
/// between.
class Router {
public:
    explicit Router(Arrangement& arrangement)
        : arrangement_(arrangement), pixels_(arrangement.vertices), passes_(arrangement.vertices.size()) {}

    void route(const Edge& segment) {
        const std::vector<GridPoint>& vertices = arrangement_.vertices;
        const GridPoint a = vertices[segment.from], b = vertices[segment.to];
        stops_.clear();
        pixels_.find(a, b, stops_);
        std::sort(stops_.begin(), stops_.end(),
                  [&](int p, int q) { return dot(vertices[q] - vertices[p], b - a) > 0; });

        for (size_t i = 1; i < stops_.size(); ++i) {
            arrangement_.edges.push_back({stops_[i - 1], stops_[i], segment.winding});
            if (i + 1 == stops_.size()) break;
            const int stop = stops_[i], next = stops_[i + 1];
            passes_[stop].add(next > stop ? next : segment.to, segment.from);
        }
    }

    void list_crossings() {
        for (const int given : arrangement_.vertex_of_point) passes_[given].count = 0;
        for (int vertex = int(passes_.size()) - 1; vertex >= 0; --vertex) {
            if (passes_[vertex].count > 0) arrangement_.crossings.push_back({vertex, passes_[vertex].ends});
        }
    }

private:
    /// The first two segments that pass through a vertex.
    struct Passes {
        std::array<int, 4> ends{};
        int count = 0;

        void add(int right, int left) {
            if (count == 4) return;
            ends[count++] = right;
            ends[count++] = left;
        }
    };

    Arrangement& arrangement_;
    PixelTree pixels_;
    std::vector<Passes> passes_;
    std::vector<int> stops_;
};

}  // namespace

Arrangement arrange(std::span<const GridPoint> points, std::vector<Edge> segments) {
    std::vector<GridPoint> given(points.begin(), points.end());
    sort_distinct(given);
    for (Edge& e : segments) e = {index_in(given, points[e.from]), index_in(given, points[e.to]), e.winding};
    tidy(segments, given);

    Arrangement result;
    std::vector<GridPoint>& vertices = result.vertices = find_crossings(segments, given);
    vertices.insert(vertices.end(), given.begin(), given.end());
    sort_distinct(vertices);
    for (const GridPoint& point : points) result.vertex_of_point.push_back(index_in(vertices, point));

    Router router(result);
    for (const Edge& e : segments)
        router.route({index_in(vertices, given[e.from]), index_in(vertices, given[e.to]), e.winding});
    router.list_crossings();
    tidy(result.edges, vertices);
    return result;
}

void add_contour(int first, int end, std::vector<Edge>& segments) {
    for (int i = first; i < end; ++i) segments.push_back({i, i + 1 < end ? i + 1 : first, 1});
}

}  // namespace chalk::glu
