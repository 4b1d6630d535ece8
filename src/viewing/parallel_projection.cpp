#include "chalk/parallel_projection.h"

#include <cstdio>

#include "chalk/elementary.h"
#include "chalk/oblique.h"
#include "chalk/transform.h"
#include "viewing/require.h"

namespace chalk {
namespace {

/// A point one unit behind the view plane is drawn `receding_length` away, in the direction `phi`.
Mat4d receding_at(double receding_length, double phi, double view_plane_z) {
    require(std::isfinite(phi), "phi must be a finite angle");
    const auto [sine, cosine] = elementary::sine_cosine_degrees(phi);
    return shear_z(-receding_length * cosine, -receding_length * sine, view_plane_z);
}

}  // namespace

Mat4d principal_view(PrincipalView view) {
    switch (view) {
        case PrincipalView::front: break;
        case PrincipalView::rear: return axonometric(180, 0);
        case PrincipalView::left: return axonometric(-90, 0);
        case PrincipalView::right: return axonometric(90, 0);
        case PrincipalView::plan: return axonometric(0, 90);
        case PrincipalView::underside: return axonometric(0, -90);
    }
    return {};
}

Mat4d axonometric(double azimuth, double elevation) {
    return rotation(elevation, {1, 0, 0}) * rotation(-azimuth, {0, 1, 0});
}

Mat4d isometric() { return world_to_basis(viewing_frame({}, {-1, -1, -1}, {0, 1, 0})); }

Vec3d foreshortening(const Mat4d& projection) {
    const auto drawn = [&](int axis) { return length(Vec3d{projection(0, axis), projection(1, axis), 0}); };
    return {drawn(0), drawn(1), drawn(2)};
}

Mat4d oblique_along(Vec3d projection_vector, double view_plane_z) {
    const auto [x, y, z] = projection_vector;
    require(z != 0, "the projection vector must not be parallel to the view plane");
    return shear_z(-x / z, -y / z, view_plane_z);
}

Mat4d oblique(double alpha, double phi, double view_plane_z) {
    require(alpha > 0 && alpha < 180, "alpha must be between 0 and 180 degrees; 90 is orthographic");
    const auto [sine, cosine] = elementary::sine_cosine_degrees(alpha);
    return receding_at(cosine / sine, phi, view_plane_z);
}

Mat4d cavalier(double phi) { return receding_at(1, phi, 0); }

Mat4d cabinet(double phi) { return receding_at(0.5, phi, 0); }

}  // namespace chalk

void chalkObliqueMatrix(double alpha, double phi, double matrix[16]) {
    try {
        std::ranges::copy(chalk::oblique(alpha, phi).to_array(), matrix);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "ChalkGL: chalkOblique(%g, %g): %s\n", alpha, phi, error.what());
        std::ranges::copy(chalk::Mat4d().to_array(), matrix);
    }
}
