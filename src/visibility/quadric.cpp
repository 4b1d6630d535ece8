// Putting the ray into the surface's equation leaves a quadratic in t.
#include "chalk/quadric.h"

#include <stdexcept>

namespace chalk::visibility {
namespace {

/// The roots of a t^2 + 2 b t + c, the lesser first. A root that does not exist is not finite.
std::array<double, 2> quadratic_roots(double a, double b, double c) {
    const double discriminant = b * b - a * c;
    if (discriminant < 0) return {Box::kInfinity, Box::kInfinity};
    // This form never subtracts nearly equal numbers, and still finds the one root when a is 0.
    const double q = -(b + std::copysign(std::sqrt(discriminant), b));
    const double first = q / a, second = c / q;
    return second < first ? std::array{second, first} : std::array{first, second};
}

bool is_ahead(double t) { return t >= 0 && std::isfinite(t); }

bool box_holds(const Box& box, Point3 p) {
    return p.x >= box.min.x && p.x <= box.max.x && p.y >= box.min.y && p.y <= box.max.y && p.z >= box.min.z &&
           p.z <= box.max.z;
}

/// x^2 + y^2 + zz z^2 + z z + constant = 0
Quadric of_revolution(double zz, double z, double constant, double z_min, double z_max) {
    Quadric quadric{Mat4d::from_rows({1, 0, 0, 0},       //
                                     {0, 1, 0, 0},       //
                                     {0, 0, zz, z / 2},  //
                                     {0, 0, z / 2, constant})};
    quadric.bounds.min.z = z_min;
    quadric.bounds.max.z = z_max;
    return quadric;
}

}  // namespace

Ray ray_through(double x, double y, const Mat4d& clip_to_world) {
    const Point3 on_near_plane = clip_to_world * Point3{x, y, -1};
    return {on_near_plane, clip_to_world * Point3{x, y, 1} - on_near_plane};
}

Quadric Quadric::sphere() { return of_revolution(1, 0, -1, -Box::kInfinity, Box::kInfinity); }
Quadric Quadric::cylinder(double z_min, double z_max) { return of_revolution(0, 0, -1, z_min, z_max); }
Quadric Quadric::cone(double z_min, double z_max) { return of_revolution(-1, 0, 0, z_min, z_max); }
Quadric Quadric::paraboloid(double z_max) { return of_revolution(0, -1, 0, -Box::kInfinity, z_max); }
Quadric Quadric::hyperboloid(double z_min, double z_max) { return of_revolution(-1, 0, -1, z_min, z_max); }

Quadric Quadric::transformed(const Mat4d& m) const {
    const std::optional<Mat4d> undo = inverse(m);
    if (!undo) throw std::invalid_argument("a singular matrix cannot transform a quadric");
    return {coefficients, bounds, world_to_object * *undo};
}

std::optional<Hit> first_hit(const Ray& ray, const Sphere& sphere) {
    const Vec3d offset = ray.origin - sphere.centre, d = ray.direction;
    for (const double t :
         quadratic_roots(dot(d, d), dot(d, offset), dot(offset, offset) - sphere.radius * sphere.radius)) {
        if (is_ahead(t)) return Hit{t, ray.at(t), {normalized(ray.at(t) - sphere.centre)}};
    }
    return std::nullopt;
}

std::optional<Hit> first_hit(const Ray& ray, const Quadric& quadric) {
    const Mat4d& q = quadric.coefficients;
    const Vec4d o = quadric.world_to_object * ray.origin.homogeneous();
    const Vec4d d = quadric.world_to_object * Vec4d{ray.direction.x, ray.direction.y, ray.direction.z, 0};
    for (const double t : quadratic_roots(dot(d, q * d), dot(d, q * o), dot(o, q * o))) {
        const Vec4d p = o + d * t;
        if (!is_ahead(t) || !box_holds(quadric.bounds, divided_by_w(p))) continue;
        const Vec4d tangent_plane = (q * p) * quadric.world_to_object;
        return Hit{t, ray.at(t), {normalized(tangent_plane.xyz())}};
    }
    return std::nullopt;
}

std::optional<Sighting> first_seen(const Ray& ray, std::span<const Quadric> quadrics) {
    std::optional<Sighting> first;
    for (size_t index = 0; index < quadrics.size(); ++index) {
        const std::optional<Hit> hit = first_hit(ray, quadrics[index]);
        if (hit && (!first || hit->t < first->hit.t)) first = {index, *hit};
    }
    return first;
}

}  // namespace chalk::visibility
