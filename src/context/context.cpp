#include "context/context.h"

#include "context/names.h"
#include "context/snapshot.h"
#include "context/surface.h"

namespace chalk {
namespace {

constexpr size_t kMatrixStackDepth = 32;
constexpr size_t kTextureStackDepth = 10;
constexpr char kNotInsideBegin[] = "it is not allowed between glBegin and glEnd";

}  // namespace

void check_primitive_mode(GLenum mode) {
    if (mode <= GL_POLYGON) return;
    const char* advice = mode == GL_LINE ? ": use GL_LINES" : mode == GL_POINT ? ": use GL_POINTS" : "";
    fail(GL_INVALID_ENUM, "%s is not a kind of primitive%s", enum_name(mode).c_str(), advice);
}

Context::Context(const PixelFormat& format, std::shared_ptr<SharedObjects> shared)
    : queue([this](const Batch& batch) { draw(batch); }),
      objects(std::move(shared)),
      modelview_stack{&state.geometry.modelview, kMatrixStackDepth, {}},
      projection_stack{&state.geometry.projection, kMatrixStackDepth, {}},
      feedback(state.geometry.viewport, format.color_index) {
    state.color.draw_buffer = state.pixel.read_buffer = format.double_buffered ? GL_BACK : GL_FRONT;
    state.polygon_stipple.fill(~0U);
    if (format.color_index) state.raster.varyings[varying::color].x = 1;
    for (size_t target = 0; target < kTextureTargets.size(); ++target) {
        default_textures[target] = std::make_shared<TextureObject>(0, kTextureTargets[target]);
        proxy_textures[target] = std::make_shared<TextureObject>(0, kTextureTargets[target]);
    }
    for (int unit = 0; unit < kTextureUnits; ++unit) {
        state.texture_units[unit].bound = default_textures;
        texture_stacks[unit] = {&state.geometry.texture_matrices[unit], kTextureStackDepth, {}};
    }
    for (auto& maps : evaluator_maps) {
        for (BezierMap& map : maps) map.points = {{0, 0, 0, 1}};
        maps[0].points = {{1, 1, 1, 1}};
        maps[GL_MAP1_INDEX - GL_MAP1_COLOR_4].points[0].x =
            maps[GL_MAP1_NORMAL - GL_MAP1_COLOR_4].points[0].z = 1;
    }
}

void Context::bind(std::shared_ptr<Drawable> draw, std::shared_ptr<Drawable> read) {
    draw_target = std::move(draw);
    read_target = std::move(read);
    if (!std::exchange(has_been_bound_, true)) {
        const Rect window = draw_target->bounds();
        state.geometry.viewport.width = state.scissor.width = window.x1;
        state.geometry.viewport.height = state.scissor.height = window.y1;
    }
    forget_fragment_state();
    choose_route();
}

void Context::choose_route() {
    is_observed_ = false;
    pipeline_observer_ = nullptr;
    for (Observer* observer : observers()) {
        is_observed_ |= observer->hears_calls();
        if (!pipeline_observer_) pipeline_observer_ = observer->pipeline_observer();
    }
    this_thread.direct_queue = is_observed_ || open_list ? nullptr : &queue;
}

void Context::report(const Call& call, const GlError& problem) {
    if (error == GL_NO_ERROR) error = problem.code;
    for (Observer* observer : observers()) observer->on_error(*this, call, problem);
}

void Context::refuse_inside_begin(const Call& call) { report(call, {GL_INVALID_OPERATION, kNotInsideBegin}); }

void Context::check_outside_begin() const {
    if ((is_executing() && queue.is_inside_begin()) || (open_list && open_list->is_inside_begin())) {
        fail(GL_INVALID_OPERATION, kNotInsideBegin);
    }
}

void Context::report_exception(const Call& call) noexcept {
    try {
        try {
            throw;
        } catch (const GlError& problem) {
            // A list keeps its errors for when it is called.
            const bool is_recorded = open_list && call.caller && call.manner == Manner::makes_vertices;
            if (is_recorded)
                open_list->add_command([call, problem](Context& context) { context.report(call, problem); });
            if (!is_recorded || is_executing()) report(call, problem);
        }
    } catch (...) {
        if (error == GL_NO_ERROR) error = GL_OUT_OF_MEMORY;
    }
}

void Context::begin(GLenum mode) {
    check_primitive_mode(mode);
    if (open_list) open_list->add_begin(mode);
    if (is_executing()) start_primitive(mode);
}

void Context::end() {
    if (open_list) open_list->add_end();
    if (is_executing()) finish_primitive();
}

void Context::set_attribute(int which, const Vec4f& value) {
    if (open_list) open_list->add_attribute(which, value);
    if (!is_executing()) return;
    if (which == attribute::position) return queue.add_vertex(value);
    queue.set(which, value);
}

void Context::start_primitive(GLenum mode) {
    if (queue.is_inside_begin()) fail(GL_INVALID_OPERATION, "the glBegin before it has had no glEnd");
    queue.begin(mode);
}

void Context::finish_primitive() {
    if (!queue.is_inside_begin()) fail(GL_INVALID_OPERATION, "no glBegin is open");
    queue.end();
}

void Context::draw(const Batch& batch) noexcept {
    guard({"glEnd", nullptr, Manner::makes_vertices}, [&] {
        const FragmentSnapshot& fragment = fragment_state();
        if (render_mode == GL_SELECT) return pipeline.divert(batch, state.geometry, *fragment, selection);
        if (render_mode == GL_FEEDBACK) return pipeline.divert(batch, state.geometry, *fragment, feedback);
        if (draw_target)
            pipeline.draw(batch, state.geometry, fragment, *draw_target->open(), pipeline_observer_);
    });
}

void Context::flush() {
    draw_queued();
    if (Surface* surface = draw_target->surface) surface->flushed();
}

const FragmentSnapshot& Context::fragment_state() {
    if (!snapshot_) snapshot_ = take_snapshot(*this);
    return snapshot_;
}

void Context::settle_color_material() {
    for_each_bit(state.geometry.lighting.follows_color,
                 [this](int which) { queue.set(which, queue.current()[attribute::color]); });
}

void Context::update_color_material() {
    LightingState& lighting = state.geometry.lighting;
    lighting.follows_color =
        lighting.color_material
            ? attribute::of_materials(lighting.color_material_face, lighting.color_material_parameter)
            : 0;
}

MatrixStack& Context::matrix_stack() {
    const GLenum mode = state.geometry.transform.matrix_mode;
    return mode == GL_MODELVIEW    ? modelview_stack
           : mode == GL_PROJECTION ? projection_stack
                                   : texture_stacks[state.active_texture];
}

}  // namespace chalk
