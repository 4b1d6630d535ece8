#include "glu/tess/combine.h"

#include <array>
#include <cstdlib>

#include "glu/errors.h"

namespace chalk::glu {
namespace {

/// A crossing this near a vertex, about a billionth of the polygon's size, is that vertex and some rounding.
constexpr int64_t kSameVertexDistance = 1024;

int64_t grid_distance(GridPoint a, GridPoint b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y); }

class Combiner {
public:
    Combiner(const Polygon& polygon, const Arrangement& arrangement, const TessSettings& settings)
        : polygon_(polygon),
          arrangement_(arrangement),
          settings_(settings),
          vertices_(arrangement.vertices.size()) {}

    std::vector<PolygonVertex> run() {
        std::vector<bool> seen(vertices_.size());
        for (size_t i = 0; i < polygon_.vertices.size(); ++i) {
            const int index = arrangement_.vertex_of_point[i];
            vertices_[index] =
                seen[index] ? merge(vertices_[index], polygon_.vertices[i]) : polygon_.vertices[i];
            seen[index] = true;
        }
        for (const Crossing& crossing : arrangement_.crossings)
            vertices_[crossing.vertex] = interpolate(crossing);
        return std::move(vertices_);
    }

private:
    void* ask_program(Vec3d position, std::array<void*, 4> data, std::array<GLfloat, 4> weights) const {
        std::array<GLdouble, 3> coordinates{position.x, position.y, position.z};
        void* combined = nullptr;
        settings_.combine(coordinates.data(), data.data(), weights.data(), &combined, polygon_.data);
        return combined;
    }

    PolygonVertex merge(const PolygonVertex& a, const PolygonVertex& b) const {
        void* const data = ask_program(a.position, {a.data, b.data, a.data, b.data}, {0.5F, 0.5F, 0, 0});
        return {a.position, data ? data : a.data};
    }

    PolygonVertex interpolate(const Crossing& crossing) const {
        std::array<int64_t, 4> distances{};
        for (int i = 0; i < 4; ++i) {
            const int parent = crossing.parents[i];
            distances[i] =
                grid_distance(arrangement_.vertices[crossing.vertex], arrangement_.vertices[parent]);
            if (distances[i] <= kSameVertexDistance) return vertices_[parent];
        }

        // Each of the two edges has half of the weight, and gives more of it to its nearer end.
        Vec3d position;
        std::array<void*, 4> data{};
        std::array<GLfloat, 4> weights{};
        for (int i = 0; i < 4; ++i) {
            const int other_end = i ^ 1;
            const double weight = 0.5 * distances[other_end] / (distances[i] + distances[other_end]);
            const PolygonVertex& parent = vertices_[crossing.parents[i]];
            position = position + weight * parent.position;
            data[i] = parent.data;
            weights[i] = weight;
        }
        void* const combined = ask_program(position, data, weights);
        require(combined, GLU_TESS_NEED_COMBINE_CALLBACK);
        return {position, combined};
    }

    const Polygon& polygon_;
    const Arrangement& arrangement_;
    const TessSettings& settings_;
    std::vector<PolygonVertex> vertices_;
};

}  // namespace

std::vector<PolygonVertex> combine_vertices(const Polygon& polygon, const Arrangement& arrangement,
                                            const TessSettings& settings) {
    return Combiner(polygon, arrangement, settings).run();
}

}  // namespace chalk::glu
