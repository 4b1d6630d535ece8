// Points, normals, planes and boxes. A point is not a vector and a normal is neither: a matrix acts on each
// in its own way, and distinct types let the compiler choose the right one.
#pragma once

#include <algorithm>
#include <limits>
#include <span>
#include <vector>

#include "chalk/matrix.h"

namespace chalk {

struct Point3 {
    double x = 0, y = 0, z = 0;

    constexpr double operator[](int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }
    constexpr Vec3d from_origin() const { return {x, y, z}; }
    constexpr Vec4d homogeneous() const { return {x, y, z, 1}; }

    friend constexpr bool operator==(const Point3&, const Point3&) = default;
    friend constexpr Vec3d operator-(Point3 a, Point3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend constexpr Point3 operator+(Point3 p, Vec3d v) { return {p.x + v.x, p.y + v.y, p.z + v.z}; }
    friend constexpr Point3 operator-(Point3 p, Vec3d v) { return p + -v; }
};

/// The point `t` of the way from `a` to `b`.
constexpr Point3 between(Point3 a, Point3 b, double t) { return a + (b - a) * t; }

/// Perspective division.
constexpr Point3 divided_by_w(const Vec4d& p) { return {p.x / p.w, p.y / p.w, p.z / p.w}; }

inline bool is_finite(Point3 p) { return std::isfinite(p.x) && std::isfinite(p.y) && std::isfinite(p.z); }

/// A direction at right angles to a surface.
struct Normal3 {
    Vec3d direction;
};

struct Segment {
    Point3 from, to;
};

/// The corners of a flat polygon, anticlockwise as seen from its front.
using Outline = std::vector<Point3>;

/// The plane ax + by + cz + d = 0, as glClipPlane takes it. Its front is where that sum is positive.
struct Plane {
    double a = 0, b = 0, c = 0, d = 0;

    static constexpr Plane through(Point3 point, Normal3 normal) {
        const Vec3d n = normal.direction;
        return {n.x, n.y, n.z, -dot(n, point.from_origin())};
    }

    constexpr Normal3 normal() const { return {{a, b, c}}; }
    constexpr Vec4d coefficients() const { return {a, b, c, d}; }
    constexpr Plane flipped() const { return {-a, -b, -c, -d}; }

    /// Signed, and in units of the normal's length.
    constexpr double distance(Point3 p) const { return a * p.x + b * p.y + c * p.z + d; }
};

/// Newell's method: along the polygon's normal, and as long as its area.
Vec3d area_vector(std::span<const Point3> polygon);

/// With a unit normal. All four coefficients are 0 if the polygon has no area.
Plane plane_of(std::span<const Point3> polygon);

/// An axis-aligned box. It starts empty.
struct Box {
    static constexpr double kInfinity = std::numeric_limits<double>::infinity();
    Point3 min{kInfinity, kInfinity, kInfinity}, max{-kInfinity, -kInfinity, -kInfinity};

    constexpr bool empty() const { return min.x > max.x; }
    constexpr Point3 centre() const { return between(min, max, 0.5); }

    /// Bits 0, 1 and 2 of `index` choose the greater x, y and z.
    constexpr Point3 corner(int index) const {
        return {index & 1 ? max.x : min.x, index & 2 ? max.y : min.y, index & 4 ? max.z : min.z};
    }
    constexpr void include(const Box& other) {
        min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y), std::min(min.z, other.min.z)};
        max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y), std::max(max.z, other.max.z)};
    }
};

Box bounding_box(std::span<const Point3> points);

/// The six faces of a box, facing outwards.
std::vector<Outline> faces_of(const Box& box);

/// A point is moved, and divided by w.
constexpr Point3 operator*(const Mat4d& m, Point3 p) { return divided_by_w(m * p.homogeneous()); }

/// A vector is turned and stretched, but not moved.
constexpr Vec3d transformed(const Mat4d& m, Vec3d v) { return (m * Vec4d{v.x, v.y, v.z, 0}).xyz(); }

/// Planes and normals go by the inverse transpose. Both throw std::invalid_argument if `m` is singular.
Plane transformed(const Mat4d& m, const Plane& plane);
Normal3 transformed(const Mat4d& m, Normal3 normal);

}  // namespace chalk
