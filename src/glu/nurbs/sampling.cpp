// A derivative is no larger than its largest control point, which gives a step that is sure to be short
// enough. The rounding of the counts follows the GLU that programs were written for, since lighting shows the
// samples.
#include "glu/nurbs/sampling.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace chalk::glu {
namespace {

bool bounds_path_length(const Sampling& sampling) {
    return sampling.method == GLU_PATH_LENGTH || sampling.method == GLU_OBJECT_PATH_LENGTH;
}

/// The control points in the units of the tolerance, pixels or the object's own. Nothing if sampling goes by
/// the parameters instead, as it must when the patch reaches infinity.
std::optional<BezierNet> measurable_net(const Sampling& sampling, const Patch& patch) {
    if (sampling.method == GLU_DOMAIN_DISTANCE) return std::nullopt;
    const bool in_pixels = sampling.measures_pixels();
    BezierNet net = *patch.net_of(Attribute::vertex);
    double previous_w = 0;
    for (Vec4d& point : net.points) {
        if (in_pixels) point = sampling.object_to_clip * point;
        if (point.w == 0 || point.w * previous_w < 0) return std::nullopt;
        previous_w = point.w;
        const Vec3d p = point.xyz() / point.w;
        const Vec3d window = sampling.viewport.to_window(p);
        point = in_pixels ? Vec4d{window.x, window.y} : Vec4d{p.x, p.y, p.z};
    }
    return net;
}

double largest_length(const BezierNet& net) {
    double largest = 0;
    for (const Vec4d& point : net.points) largest = std::max(largest, length(point.xyz()));
    return largest;
}

/// Rounds down, and holds the result to 1..limit whatever it is.
int whole_steps(double steps, int limit) { return steps >= limit ? limit : steps >= 1 ? int(steps) : 1; }

int steps_along_curve(const Sampling& sampling, const BezierNet& curve, int limit) {
    const BezierNet velocity = curve.u_derivative();
    // A chord of a parameter step h is within h^2 / 8 of the curve, times its largest acceleration.
    const double steps =
        bounds_path_length(sampling)
            ? largest_length(velocity) / sampling.path_tolerance
            : std::sqrt(largest_length(velocity.u_derivative()) / (8 * sampling.parametric_tolerance));
    return whole_steps(steps, limit - 1) + 1;
}

/// The steps in u. A triangle's diagonal takes a step in both directions, so each gets half of the tolerance.
double steps_across_patch(const Sampling& sampling, const BezierNet& net) {
    const BezierNet velocity = net.u_derivative();
    if (bounds_path_length(sampling)) return 2 * largest_length(velocity) / sampling.path_tolerance;
    const double bending = largest_length(velocity.u_derivative()) + largest_length(velocity.v_derivative());
    return std::sqrt(bending / (4 * sampling.parametric_tolerance));
}

}  // namespace

bool Sampling::culls(const Patch& patch) const {
    if (!culling) return false;
    unsigned outside_for_all = ~0U;
    for (const Vec4d& point : patch.net_of(Attribute::vertex)->points) {
        const Vec4d clip = object_to_clip * point;
        unsigned outside = 0;
        for (int axis = 0; axis < 3; ++axis)
            outside = outside << 2 | (clip[axis] < -clip.w) << 1 | (clip[axis] > clip.w);
        outside_for_all &= outside;
    }
    return outside_for_all != 0;
}

int Sampling::curve_steps(const Patch& patch, int limit) const {
    const auto net = measurable_net(*this, patch);
    return net ? steps_along_curve(*this, *net, limit) : whole_steps(u_step * patch.u.length() + 1, limit);
}

Division Sampling::divide(const Patch& patch, int limit) const {
    if (culls(patch)) return {};
    const auto net = measurable_net(*this, patch);
    if (!net)
        return {whole_steps(u_step * patch.u.length(), limit), whole_steps(v_step * patch.v.length(), limit)};

    const BezierNet turned = net->transposed();
    const double u_steps = steps_across_patch(*this, *net), v_steps = steps_across_patch(*this, turned);
    const bool small = u_steps < 1 && v_steps < 1;
    return {.u = small ? 2 : whole_steps(u_steps, limit - 2) + 2,
            .v = small ? 1 : whole_steps(v_steps, limit - 1) + 1,
            .bottom = steps_along_curve(*this, net->row(0), limit),
            .top = steps_along_curve(*this, net->row(net->v_order - 1), limit),
            .left = steps_along_curve(*this, turned.row(0), limit),
            .right = steps_along_curve(*this, turned.row(net->u_order - 1), limit)};
}

}  // namespace chalk::glu
