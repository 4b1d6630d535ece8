#include "explain/witness/matrix_history.h"

#include "chalk/gl_matrices.h"

namespace chalk::explain {
namespace {

bool is_shaped_like_frustum(const Mat4d& m) {
    return m.columns[0] == Vec4d{m(0, 0), 0, 0, 0} && m.columns[1] == Vec4d{0, m(1, 1), 0, 0} &&
           m.columns[3] == Vec4d{0, 0, m(2, 3), 0} && m(3, 2) == -1;
}

/// Whatever was pushed before watching began is a story without sites.
void match_stack(std::vector<MatrixStory>& stories, const MatrixStack& stack) {
    stories.resize(stack.beneath.size() + 1);
    stories.back().value = *stack.top;
}

}  // namespace

bool is_close(const Mat4f& a, const Mat4f& b) {
    for (int column = 0; column < 4; ++column) {
        const Vec4f &x = a.columns[column], &y = b.columns[column];
        const float size = std::max(dot(x, x), column == 3 ? 1.0F : 0.0F);
        if (dot(x - y, x - y) > 1e-8F * size) return false;
    }
    return true;
}

bool is_flat_identity(const Mat4d& projection) {
    Mat4d flat = projection;
    flat(2, 2) = 1;
    flat(2, 3) = 0;
    return flat == Mat4d{};
}

void add_fault(MatrixStory& story, Finding fault) {
    const auto is_alike = [&](const Finding& other) { return other.mistake == fault.mistake; };
    if (std::none_of(story.faults.begin(), story.faults.end(), is_alike))
        story.faults.push_back(std::move(fault));
}

MatrixHistory::MatrixHistory(const Context& context) {
    match_stack(stacks_[0], context.modelview_stack);
    match_stack(stacks_[1], context.projection_stack);
}

std::optional<Lens> MatrixHistory::lens_of(const Event& event) const {
    const auto& n = event.numbers;
    if (event.has_failed) return std::nullopt;
    if (event.name == "glOrtho" || event.name == "glFrustum") {
        const ViewVolume volume{n[0], n[1], n[2], n[3], n[4], n[5]};
        const bool is_perspective = event.name == "glFrustum";
        return Lens{event.site(), is_perspective ? frustum(volume) : orthographic(volume), is_perspective,
                    n[4], n[5]};
    }
    const Mat4d m = Mat4d::from_array(n.data());
    if (event.name.find("Matrix") == std::string_view::npos || !is_shaped_like_frustum(m))
        return std::nullopt;
    const auto planes =
        announced_planes_.value_or(std::array{m(2, 3) / (m(2, 2) - 1), m(2, 3) / (m(2, 2) + 1)});
    return Lens{event.site(), m, true, planes[0], planes[1]};
}

void MatrixHistory::follow(const Event& event, const Context& context) {
    if (event.name == "gluPerspective") announced_planes_ = {event.numbers[2], event.numbers[3]};
    const GLenum mode = context.state.geometry.transform.matrix_mode;
    if (event.verb < Verb::load_matrix || event.verb > Verb::pop_matrix || event.has_failed ||
        mode == GL_TEXTURE)
        return;

    std::vector<MatrixStory>& stories = stack(mode);
    if (event.verb == Verb::push_matrix) {
        stories.push_back(stories.back());
        stories.back().pushed_at = event.site();
    }
    MatrixStory& story = stories.back();
    if (event.verb == Verb::load_matrix) story = {.origin = ++loads_, .pushed_at = story.pushed_at};
    if (event.verb == Verb::load_matrix || event.verb == Verb::multiply_matrix) {
        if (const std::optional<Lens> lens = lens_of(event)) story.lens = lens;
        announced_planes_.reset();
    }
    if (event.verb == Verb::multiply_matrix) {
        story.last_step = event.site();
        if (!story.first_step) story.first_step = event.site();
        if (event.name.starts_with("glScale")) story.last_scaling = event.site();
        if (event.site().function == std::string_view("gluLookAt")) story.camera = event.site();
    }
    match_stack(stories, mode == GL_PROJECTION ? context.projection_stack : context.modelview_stack);
}

void MatrixHistory::begin_display() { modelview().first_step = projection().first_step = {}; }

}  // namespace chalk::explain
