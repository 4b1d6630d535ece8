// Ray casting without polygons: exact intersections with spheres and other quadrics, in any coordinates.
#pragma once

#include <optional>

#include "chalk/geometry.h"

namespace chalk::visibility {

/// The points origin + t direction, for t >= 0.
struct Ray {
    Point3 origin;
    Vec3d direction;

    constexpr Point3 at(double t) const { return origin + direction * t; }
};

/// The projector through (x, y), each from -1 to 1. t is 0 on the near plane and 1 on the far plane.
Ray ray_through(double x, double y, const Mat4d& clip_to_world);

struct Hit {
    double t;
    Point3 point;
    Normal3 normal;  ///< of unit length, outwards
};

struct Sphere {
    Point3 centre;
    double radius;
};

/// The points p = (x, y, z, 1) with p^T Q p = 0, within `bounds`. Inside is where that product is negative.
struct Quadric {
    Mat4d coefficients;  ///< Q, which is symmetric
    Box bounds{{-Box::kInfinity, -Box::kInfinity, -Box::kInfinity},
               {Box::kInfinity, Box::kInfinity, Box::kInfinity}};
    Mat4d world_to_object = {};  ///< Q and the bounds are in object coordinates

    // Each has z as its axis. Stretch and place them with transformed().
    static Quadric sphere();                                 ///< x^2 + y^2 + z^2 = 1
    static Quadric cylinder(double z_min, double z_max);     ///< x^2 + y^2 = 1
    static Quadric cone(double z_min, double z_max);         ///< x^2 + y^2 = z^2
    static Quadric paraboloid(double z_max);                 ///< x^2 + y^2 = z
    static Quadric hyperboloid(double z_min, double z_max);  ///< x^2 + y^2 = 1 + z^2

    /// By an affine matrix. Throws std::invalid_argument if it is singular.
    Quadric transformed(const Mat4d& m) const;
};

std::optional<Hit> first_hit(const Ray& ray, const Sphere& sphere);
std::optional<Hit> first_hit(const Ray& ray, const Quadric& quadric);

struct Sighting {
    size_t index;
    Hit hit;
};

/// Which of the quadrics the ray meets first.
std::optional<Sighting> first_seen(const Ray& ray, std::span<const Quadric> quadrics);

}  // namespace chalk::visibility
