// A line sweeps from left to right. The edges that it crosses cut it into gaps, each with a winding number.
// An inside gap is the leading end of a monotone polygon, which is triangulated as it grows.
#include "glu/planar/sweep.h"

#include <algorithm>
#include <utility>

namespace chalk::glu {
namespace {

constexpr int kNoEdge = -1;

struct Gap {
    int floor = kNoEdge;
    int winding = 0;
    Funnel funnel{};  ///< empty if the gap is outside
    Funnel upper{};   ///< for a gap that two have just merged into: the next vertex in it ends one of them
};

/// Links the edges between inside and outside into loops.
class Outliner {
public:
    explicit Outliner(const std::vector<Edge>& edges) : edges_(edges), links_(edges.size()) {}

    void classify(int edge, bool inside_above, bool inside_below) {
        if (inside_above != inside_below)
            links_[edge].tail = inside_above ? edges_[edge].from : edges_[edge].to;
    }

    /// `spokes` are the vertex's edges, anticlockwise. Each wedge of the inside begins at an edge that leaves
    /// the vertex and ends at one that arrives, so loops that touch here are kept apart.
    void link(int vertex, std::vector<int>& spokes) {
        std::erase_if(spokes, [&](int edge) { return links_[edge].tail < 0; });
        for (size_t i = 0; i < spokes.size(); ++i) {
            if (links_[spokes[i]].tail == vertex) links_[spokes[(i + 1) % spokes.size()]].next = spokes[i];
        }
    }

    std::vector<std::vector<int>> take_loops() {
        std::vector<std::vector<int>> loops;
        for (int first = 0; first < int(links_.size()); ++first) {
            if (links_[first].next == kNoEdge) continue;
            std::vector<int>& loop = loops.emplace_back();
            for (int edge = first; links_[edge].next != kNoEdge;
                 edge = std::exchange(links_[edge].next, kNoEdge)) {
                loop.push_back(links_[edge].tail);
            }
        }
        return loops;
    }

private:
    struct Link {
        int tail = -1;  ///< where the edge starts if the inside is to be on its left; -1 if it is no boundary
        int next = kNoEdge;
    };

    const std::vector<Edge>& edges_;
    std::vector<Link> links_;
};

class Sweep {
public:
    Sweep(const Arrangement& arrangement, WindingRule is_inside)
        : vertices_(arrangement.vertices),
          edges_(arrangement.edges),
          is_inside_(is_inside),
          outliner_(edges_) {}

    Interior run() {
        int end = 0;
        for (int vertex = 0; vertex < int(vertices_.size()); ++vertex) {
            const int first = end;
            while (end < int(edges_.size()) && edges_[end].from == vertex) ++end;
            visit(vertex, first, end);
        }
        return {std::move(out_.triangles), outliner_.take_loops()};
    }

private:
    /// The edges from `first_edge` up to `end_edge` start at the vertex.
    void visit(int vertex, int first_edge, int end_edge) {
        const int below = gap_below(vertex);
        int above = below;
        while (above + 1 < int(gaps_.size()) && edges_[gaps_[above + 1].floor].to == vertex) ++above;
        const int ending = above - below, starting = end_edge - first_edge;
        if (ending == 0 && starting == 0) return;

        spokes_.clear();
        for (int edge = first_edge; edge < end_edge; ++edge) spokes_.push_back(edge);
        for (int gap = above; gap > below; --gap) spokes_.push_back(gaps_[gap].floor);

        Funnel over = ending == 0 ? split(gaps_[below], vertex) : end_edges(below, above, vertex);
        const auto after = gaps_.begin() + below + 1;
        if (starting < ending) gaps_.erase(after, after + (ending - starting));
        if (starting > ending) gaps_.insert(after, starting - ending, Gap{});
        start_edges(below, first_edge, end_edge);
        (starting == 0 ? gaps_[below].upper : gaps_[below + starting].funnel) = std::move(over);
        outliner_.link(vertex, spokes_);
    }

    int gap_below(int vertex) const {
        const auto is_under = [&](const Gap& gap) {
            const Edge& floor = edges_[gap.floor];
            return side_of(vertices_[floor.from], vertices_[floor.to], vertices_[vertex]) > 0;
        };
        return int(std::partition_point(gaps_.begin() + 1, gaps_.end(), is_under) - gaps_.begin()) - 1;
    }

    /// Divides a gap at a vertex in the middle of it, by a diagonal back to the last vertex that it met.
    /// Returns the upper part's funnel.
    Funnel split(Gap& gap, int vertex) {
        if (gap.funnel.empty()) return {};
        Funnel over = std::exchange(gap.upper, {});
        if (over.empty()) {
            over = Funnel(gap.funnel.last_vertex());
            if (gap.funnel.side() == Side::floor) std::swap(over, gap.funnel);
        }
        gap.funnel.add(vertex, Side::ceiling, out_);
        over.add(vertex, Side::floor, out_);
        return over;
    }

    /// Finishes the gaps that close at a vertex. Returns the funnel that carries on above it.
    Funnel end_edges(int below, int above, int vertex) {
        gaps_[below].upper.close(vertex, out_);
        if (!gaps_[below].funnel.empty()) gaps_[below].funnel.add(vertex, Side::ceiling, out_);
        for (int gap = below + 1; gap < above; ++gap) {
            gaps_[gap].funnel.close(vertex, out_);
            gaps_[gap].upper.close(vertex, out_);
        }
        Gap& top = gaps_[above];
        if (!top.upper.empty()) {
            top.funnel.close(vertex, out_);
            std::swap(top.funnel, top.upper);
        }
        if (!top.funnel.empty()) top.funnel.add(vertex, Side::floor, out_);
        return std::move(top.funnel);
    }

    void start_edges(int below, int first_edge, int end_edge) {
        for (int edge = first_edge; edge < end_edge; ++edge, ++below) {
            const int winding = gaps_[below].winding + edges_[edge].winding;
            gaps_[below + 1] = {edge, winding, is_inside_(winding) ? Funnel(edges_[edge].from) : Funnel()};
            outliner_.classify(edge, is_inside_(winding), is_inside_(gaps_[below].winding));
        }
    }

    const std::vector<GridPoint>& vertices_;
    const std::vector<Edge>& edges_;
    WindingRule is_inside_;
    Outliner outliner_;
    std::vector<Gap> gaps_{Gap{}};  ///< from the bottom up
    std::vector<int> spokes_;
    Triangulation out_{vertices_, {}};
};

}  // namespace

Interior interior_of(const Arrangement& arrangement, WindingRule is_inside) {
    return Sweep(arrangement, is_inside).run();
}

}  // namespace chalk::glu
