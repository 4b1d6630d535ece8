// Bézier patches, in which NURBS are measured and drawn. A curve is a patch of order 1 in v.
#pragma once

#include <vector>

#include "chalk/vector.h"

namespace chalk::glu {

inline constexpr int kMaxSplineOrder = 24;

struct Interval {
    double low = 0, high = 1;

    double length() const { return high - low; }
    /// Exact at both ends.
    double at(double fraction) const { return fraction == 1 ? high : low + fraction * length(); }
    double fraction_at(double value) const { return (value - low) / length(); }
};

/// Control points for parameters s and t that both run from 0 to 1.
struct BezierNet {
    int u_order = 1, v_order = 1;
    std::vector<Vec4d> points = std::vector<Vec4d>(size_t(u_order) * v_order);

    Vec4d& at(int i, int j) { return points[i * v_order + j]; }
    const Vec4d& at(int i, int j) const { return points[i * v_order + j]; }

    Vec4d evaluate(double s, double t) const;

    BezierNet transposed() const;
    BezierNet u_derivative() const;
    BezierNet v_derivative() const { return transposed().u_derivative().transposed(); }

    /// The curve in u that control points (0, j), (1, j) ... make.
    BezierNet row(int j) const;
};

}  // namespace chalk::glu
