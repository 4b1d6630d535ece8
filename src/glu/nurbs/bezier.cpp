#include "glu/nurbs/bezier.h"

#include <array>

namespace chalk::glu {
namespace {

std::array<double, kMaxSplineOrder> bernstein_weights(int order, double t) {
    std::array<double, kMaxSplineOrder> weights{1};
    for (int degree = 1; degree < order; ++degree) {
        for (int i = degree; i > 0; --i) weights[i] = (1 - t) * weights[i] + t * weights[i - 1];
        weights[0] *= 1 - t;
    }
    return weights;
}

}  // namespace

Vec4d BezierNet::evaluate(double s, double t) const {
    const auto along_u = bernstein_weights(u_order, s), along_v = bernstein_weights(v_order, t);
    Vec4d sum;
    for (int i = 0; i < u_order; ++i) {
        for (int j = 0; j < v_order; ++j) sum = sum + along_u[i] * along_v[j] * at(i, j);
    }
    return sum;
}

BezierNet BezierNet::transposed() const {
    BezierNet result{v_order, u_order};
    for (int i = 0; i < u_order; ++i) {
        for (int j = 0; j < v_order; ++j) result.at(j, i) = at(i, j);
    }
    return result;
}

BezierNet BezierNet::u_derivative() const {
    const int degree = u_order - 1;
    if (degree == 0) return {1, v_order};
    BezierNet result{degree, v_order};
    for (int i = 0; i < degree; ++i) {
        for (int j = 0; j < v_order; ++j) result.at(i, j) = double(degree) * (at(i + 1, j) - at(i, j));
    }
    return result;
}

BezierNet BezierNet::row(int j) const {
    BezierNet result{u_order, 1};
    for (int i = 0; i < u_order; ++i) result.at(i, 0) = at(i, j);
    return result;
}

}  // namespace chalk::glu
