// Scenes that trouble visibility methods, and a plain way to know their pictures.
#pragma once

#include "chalk/visibility.h"
#include "support/geometry.h"

namespace chalk::test {

using namespace visibility;

/// It faces the viewer.
inline Polygon flat_rectangle(double x0, double y0, double x1, double y1, double z) {
    return {{{x0, y0, z}, {x1, y0, z}, {x1, y1, z}, {x0, y1, z}}};
}

/// Its depth changes from its left side to its right.
inline Polygon ramp(double x0, double y0, double x1, double y1, double z0, double z1) {
    return {{{x0, y0, z0}, {x1, y0, z1}, {x1, y1, z1}, {x0, y1, z0}}};
}

/// Four planks round a square, each of which lies on the next.
inline Scene woven_planks() {
    Scene scene{32, 32};
    Polygon plank = ramp(2, 6, 30, 10, 0.25, 0.75);
    for (int i = 0; i < 4; ++i) {
        scene.polygons.push_back(plank);
        for (Point3& corner : plank.corners) corner = {32 - corner.y, corner.x, corner.z};
    }
    return scene;
}

/// They penetrate one another, overlap in cycles, and reach out of the window.
inline Scene random_triangles(unsigned seed, int count, double size) {
    Random random(seed);
    Scene scene{61, 47};
    for (int i = 0; i < count; ++i) {
        const double x = random.number(0, scene.width), y = random.number(0, scene.height);
        Outline& corners = scene.polygons.emplace_back().corners;
        for (int k = 0; k < 3; ++k) {
            corners.push_back(
                {x + random.number(-size, size), y + random.number(-size, size), random.number(0, 1)});
        }
    }
    return scene;
}

/// Tries every triangle at every pixel, with barycentric coordinates. It has no rules for ties.
inline std::vector<int> by_brute_force(const Scene& scene) {
    std::vector<int> seen(size_t(scene.width) * scene.height, Picture::kNothing);
    std::vector<double> nearest(seen.size(), Box::kInfinity);
    for (int index = 0; index < std::ssize(scene.polygons); ++index) {
        const Point3* corners = scene.polygons[index].corners.data();
        const Point3 a = corners[0], b = corners[1], c = corners[2];
        const double area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
        for (int pixel = 0; pixel < scene.width * scene.height; ++pixel) {
            const int column = pixel % scene.width, row = pixel / scene.width;
            const double dx = column + 0.5 - a.x, dy = row + 0.5 - a.y;
            const double u = (dx * (c.y - a.y) - dy * (c.x - a.x)) / area;
            const double v = (dy * (b.x - a.x) - dx * (b.y - a.y)) / area;
            const double z = a.z + u * (b.z - a.z) + v * (c.z - a.z);
            if (u < 0 || v < 0 || u + v > 1 || z >= nearest[pixel]) continue;
            nearest[pixel] = z;
            seen[pixel] = index;
        }
    }
    return seen;
}

inline int count_differences(const std::vector<int>& a, const std::vector<int>& b) {
    int differences = 0;
    for (size_t i = 0; i < a.size(); ++i) differences += a[i] != b.at(i);
    return differences;
}

inline double length_in_window(const Segment& s) { return std::hypot(s.to.x - s.from.x, s.to.y - s.from.y); }

}  // namespace chalk::test
