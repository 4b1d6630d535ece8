// Triangulates a polygon that is monotone in x, given its vertices from left to right.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "glu/planar/grid.h"

namespace chalk::glu {

/// Vertex indices, anticlockwise.
using Triangle = std::array<int, 3>;

struct Triangulation {
    std::span<const GridPoint> vertices;
    std::vector<Triangle> triangles;
};

enum class Side { floor, ceiling };

/// The part of the polygon that is behind the sweep line but not yet cut into triangles: a chain that bulges
/// inwards along one side, and a single edge along the other.
class Funnel {
public:
    Funnel() = default;
    explicit Funnel(int leftmost) : chain_{leftmost} {}

    bool empty() const { return chain_.empty(); }
    int last_vertex() const { return chain_.back(); }
    Side side() const { return side_; }

    /// Cuts off every triangle that the new vertex can see.
    void add(int vertex, Side side, Triangulation& out) {
        if (side != side_) {
            const int last = last_vertex();
            close(vertex, out);
            chain_.push_back(last);
            side_ = side;
        }
        while (chain_.size() >= 2) {
            const Triangle ear = triangle(chain_.size() - 1, vertex);
            if (side_of(out.vertices[ear[0]], out.vertices[ear[1]], out.vertices[ear[2]]) <= 0) break;
            out.triangles.push_back(ear);
            chain_.pop_back();
        }
        chain_.push_back(vertex);
    }

    /// Joins the whole chain to a vertex that can see all of it.
    void close(int vertex, Triangulation& out) {
        for (size_t i = 1; i < chain_.size(); ++i) out.triangles.push_back(triangle(i, vertex));
        chain_.clear();
    }

private:
    Triangle triangle(size_t link, int vertex) const {
        const int left = chain_[link - 1], right = chain_[link];
        return side_ == Side::floor ? Triangle{left, right, vertex} : Triangle{right, left, vertex};
    }

    std::vector<int> chain_;
    Side side_ = Side::floor;
};

}  // namespace chalk::glu
