// Coordinate transformations and clipping planes (OpenGL 1.5, sections 2.11 and 2.12).
#include "chalk/gl_matrices.h"
#include "context/generated_api.h"
#include "context/surface.h"

namespace chalk::api {
namespace {

/// A viewport's corner is held to this, which keeps window coordinates exact in floats.
constexpr int kFarthestViewport = 2 * kMaxFramebufferSize;

Mat4f& current_matrix(Context& context) { return *context.matrix_stack().top; }

void check_volume(const ViewVolume& volume) {
    if (volume.left == volume.right) fail(GL_INVALID_VALUE, "left and right are both %g", volume.left);
    if (volume.bottom == volume.top) fail(GL_INVALID_VALUE, "bottom and top are both %g", volume.top);
    if (volume.z_near == volume.z_far) fail(GL_INVALID_VALUE, "near and far are both %g", volume.z_far);
}

}  // namespace

void matrix_mode(Context& context, GLenum mode) {
    context.state.geometry.transform.matrix_mode =
        one_of("mode", mode, {GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE});
}

void load_identity(Context& context) { current_matrix(context) = {}; }

void load_matrix(Context& context, const Mat4f& matrix) { current_matrix(context) = matrix; }

void mult_matrix(Context& context, const Mat4f& matrix) {
    Mat4f& current = current_matrix(context);
    current = current * matrix;
}

// A translation changes only the last column, and a scaling only multiplies the other three.

void translate(Context& context, GLdouble x, GLdouble y, GLdouble z) {
    Mat4f& current = current_matrix(context);
    current.columns[3] = current * vector_cast<float>(Vec4d{x, y, z, 1});
}

void scale(Context& context, GLdouble x, GLdouble y, GLdouble z) {
    auto& columns = current_matrix(context).columns;
    columns[0] = columns[0] * as_float(x);
    columns[1] = columns[1] * as_float(y);
    columns[2] = columns[2] * as_float(z);
}

void rotate(Context& context, GLdouble angle, GLdouble x, GLdouble y, GLdouble z) {
    mult_matrix(context, matrix_cast<float>(rotation(angle, {x, y, z})));
}

void ortho(Context& context, GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble z_near,
           GLdouble z_far) {
    const ViewVolume volume{left, right, bottom, top, z_near, z_far};
    check_volume(volume);
    mult_matrix(context, matrix_cast<float>(orthographic(volume)));
}

void frustum(Context& context, GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble z_near,
             GLdouble z_far) {
    const ViewVolume volume{left, right, bottom, top, positive("near", z_near), positive("far", z_far)};
    check_volume(volume);
    mult_matrix(context, matrix_cast<float>(chalk::frustum(volume)));
}

void push_matrix(Context& context) {
    MatrixStack& stack = context.matrix_stack();
    if (stack.beneath.size() + 1 == stack.max_depth) {
        fail(GL_STACK_OVERFLOW, "the stack already holds %zu matrices: a glPopMatrix is probably missing",
             stack.max_depth);
    }
    stack.beneath.push_back(*stack.top);
}

void pop_matrix(Context& context) {
    MatrixStack& stack = context.matrix_stack();
    if (stack.beneath.empty()) fail(GL_STACK_UNDERFLOW, "no glPushMatrix goes with it in this matrix mode");
    *stack.top = stack.beneath.back();
    stack.beneath.pop_back();
}

void viewport(Context& context, GLint x, GLint y, GLsizei width, GLsizei height) {
    not_negative("width", width);
    not_negative("height", height);
    ViewportState& port = context.state.geometry.viewport;
    port.x = std::clamp(x, -kFarthestViewport, kFarthestViewport);
    port.y = std::clamp(y, -kFarthestViewport, kFarthestViewport);
    port.width = std::min(width, kMaxFramebufferSize);
    port.height = std::min(height, kMaxFramebufferSize);
    if (Surface* surface = context.draw_target->surface) surface->viewport_set();
}

void depth_range(Context& context, GLdouble n, GLdouble f) {
    context.state.geometry.viewport.near_depth = saturate(n);
    context.state.geometry.viewport.far_depth = saturate(f);
}

void clip_plane(Context& context, GLenum plane, const Numbers& equation) {
    GeometryState& geometry = context.state.geometry;
    geometry.transform.clip_planes[place_among("plane", plane, GL_CLIP_PLANE0, kMaxClipPlanes)] =
        geometry.plane_in_eye_coordinates({equation[0], equation[1], equation[2], equation[3]});
}

Answer get_clip_plane(Context& context, GLenum plane) {
    return context.state.geometry.transform
        .clip_planes[place_among("plane", plane, GL_CLIP_PLANE0, kMaxClipPlanes)];
}

}  // namespace chalk::api
