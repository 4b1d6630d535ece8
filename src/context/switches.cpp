#include "context/switches.h"

#include "context/context.h"

namespace chalk {
namespace {

/// Calls `visit(name, flag)` for each switch that is a bool of its own.
template <typename Visit>
void for_each_flag(State& state, Visit visit) {
    GeometryState& geometry = state.geometry;
    visit(GL_DEPTH_TEST, state.depth.test.enabled);
    visit(GL_LIGHTING, geometry.lighting.enabled);
    visit(GL_BLEND, state.color.blend.enabled);
    visit(GL_CULL_FACE, geometry.polygon.culling);
    visit(GL_ALPHA_TEST, state.color.alpha_test.enabled);
    visit(GL_AUTO_NORMAL, state.evaluators.auto_normal);
    visit(GL_COLOR_LOGIC_OP, state.color.color_logic_op);
    visit(GL_COLOR_MATERIAL, geometry.lighting.color_material);
    visit(GL_COLOR_SUM, state.fog.color_sum);
    visit(GL_DITHER, state.color.dither);
    visit(GL_FOG, state.fog.enabled);
    visit(GL_INDEX_LOGIC_OP, state.color.index_logic_op);
    visit(GL_LINE_SMOOTH, state.line.smooth);
    visit(GL_LINE_STIPPLE, state.line.stippled);
    visit(GL_MULTISAMPLE, state.multisample.enabled);
    visit(GL_NORMALIZE, geometry.transform.normalize);
    visit(GL_POINT_SMOOTH, state.point.smooth);
    visit(GL_POLYGON_OFFSET_FILL, geometry.polygon.offsets_fill);
    visit(GL_POLYGON_OFFSET_LINE, geometry.polygon.offsets_lines);
    visit(GL_POLYGON_OFFSET_POINT, geometry.polygon.offsets_points);
    visit(GL_POLYGON_SMOOTH, geometry.polygon.smooth);
    visit(GL_POLYGON_STIPPLE, geometry.polygon.stippled);
    visit(GL_RESCALE_NORMAL, geometry.transform.rescale_normal);
    visit(GL_SAMPLE_ALPHA_TO_COVERAGE, state.multisample.alpha_to_coverage);
    visit(GL_SAMPLE_ALPHA_TO_ONE, state.multisample.alpha_to_one);
    visit(GL_SAMPLE_COVERAGE, state.multisample.coverage_enabled);
    visit(GL_SCISSOR_TEST, state.scissor.enabled);
    visit(GL_STENCIL_TEST, state.stencil.test.enabled);
}

}  // namespace

Switch find_switch(State& state, GLenum name) {
    Switch found;
    const auto try_row = [&](GLenum first, GLenum count, unsigned& set) {
        if (name - first < count) found = {set, name - first};
    };
    try_row(GL_LIGHT0, kMaxLights, state.geometry.lighting.enabled_lights);
    try_row(GL_CLIP_PLANE0, kMaxClipPlanes, state.geometry.transform.enabled_clip_planes);
    try_row(GL_TEXTURE_GEN_S, 4, state.active_tex_gen().enabled);
    try_row(GL_MAP1_COLOR_4, kEvaluatorMaps, state.evaluators.enabled_maps[0]);
    try_row(GL_MAP2_COLOR_4, kEvaluatorMaps, state.evaluators.enabled_maps[1]);
    for (GLenum i = 0; i < kTextureTargets.size(); ++i) {
        if (name == kTextureTargets[i]) found = {state.active_unit().enabled_targets, i};
    }
    for_each_flag(state, [&](GLenum candidate, bool& flag) {
        if (name == candidate) found = Switch(flag);
    });
    return found;
}

void copy_switches(State& from, State& to) {
    for_each_flag(to, [&](GLenum name, bool& flag) { flag = find_switch(from, name).is_on(); });
    to.geometry.lighting.enabled_lights = from.geometry.lighting.enabled_lights;
    to.geometry.transform.enabled_clip_planes = from.geometry.transform.enabled_clip_planes;
    to.evaluators.enabled_maps = from.evaluators.enabled_maps;
    for (int unit = 0; unit < kTextureUnits; ++unit) {
        to.texture_units[unit].enabled_targets = from.texture_units[unit].enabled_targets;
        to.geometry.tex_gen[unit].enabled = from.geometry.tex_gen[unit].enabled;
    }
}

}  // namespace chalk
