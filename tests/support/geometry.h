// Seeded random geometry, and comparisons that allow for rounding.
#pragma once

#include <gmock/gmock.h>

#include <ostream>
#include <random>

#include "chalk/geometry.h"

namespace chalk {

inline std::ostream& operator<<(std::ostream& out, const Point3& p) {
    return out << '(' << p.x << ", " << p.y << ", " << p.z << ')';
}

namespace test {

inline double difference(Point3 a, Point3 b) { return length(a - b); }
inline double difference(Vec3d a, Vec3d b) { return length(a - b); }
inline double difference(const Vec4d& a, const Vec4d& b) { return std::sqrt(dot(a - b, a - b)); }
inline double difference(const Mat4d& a, const Mat4d& b) {
    double sum = 0;
    for (int column = 0; column < 4; ++column) sum += difference(a.columns[column], b.columns[column]);
    return sum;
}

MATCHER_P(IsCloseTo, expected, "") { return difference(arg, expected) < 1e-9; }

class Random {
public:
    explicit Random(unsigned seed = 1) : engine_(seed) {}

    double number(double low, double high) { return low + (high - low) * (double(engine_()) / 0x1p32); }
    int integer(int low, int high) { return int(std::floor(number(low, high + 1))); }
    Vec3d vector(double size = 1) { return {number(-size, size), number(-size, size), number(-size, size)}; }
    Point3 point(double size = 1) { return Point3{} + vector(size); }

private:
    std::mt19937 engine_;
};

}  // namespace test
}  // namespace chalk
