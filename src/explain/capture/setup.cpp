#include "explain/capture/setup.h"

#include "context/names.h"
#include "explain/report/json.h"
#include "explain/report/wording.h"

namespace chalk::explain {
namespace {

std::string vector_json(const Vec4d& v) { return json::array(std::array{v.x, v.y, v.z, v.w}, json::number); }
std::string vector_json(const Vec4f& v) { return vector_json(vector_cast<double>(v)); }
std::string vector_json(const Vec3f& v) { return vector_json(Vec4f{v.x, v.y, v.z, 0}); }

const Vec4f& front_material(const Attributes& attributes, int part) {
    return attributes[attribute::of_material(kFront, part)];
}

template <typename Describe>
std::string each_enabled(unsigned bits, Describe describe) {
    std::vector<int> numbers;
    for_each_bit(bits, [&](int number) { numbers.push_back(number); });
    return json::array(numbers, describe);
}

std::string lighting_json(const GeometryState& geometry, const Attributes& attributes) {
    const LightingState& lighting = geometry.lighting;
    if (!lighting.enabled) return "null";
    const auto light_json = [&](int number) {
        const Light& light = lighting.lights[number];
        return json::object({{"number", json::number(number)},
                             {"position", vector_json(light.position)},
                             {"ambient", vector_json(light.ambient)},
                             {"diffuse", vector_json(light.diffuse)},
                             {"specular", vector_json(light.specular)},
                             {"direction", vector_json(light.spot_direction)},
                             {"exponent", json::number(light.spot_exponent)},
                             {"cutoff", json::number(light.spot_cutoff)},
                             {"attenuation", vector_json(light.attenuation)}});
    };
    // Null for a part that follows the vertex's colour.
    const auto part = [&](int which) {
        const bool follows = lighting.follows_color >> attribute::of_material(kFront, which) & 1;
        return follows ? "null" : vector_json(front_material(attributes, which));
    };
    return json::object({{"lights", each_enabled(lighting.enabled_lights, light_json)},
                         {"sceneAmbient", vector_json(lighting.ambient)},
                         {"localViewer", json::boolean(lighting.local_viewer)},
                         {"normalize", json::boolean(geometry.transform.normalize)},
                         {"rescale", json::boolean(geometry.transform.rescale_normal)},
                         {"emission", part(material::emission)},
                         {"ambient", part(material::ambient)},
                         {"diffuse", part(material::diffuse)},
                         {"specular", part(material::specular)},
                         {"shininess", json::number(front_material(attributes, material::shininess).x)}});
}

std::string factor_name(GLenum factor) {
    return factor == GL_ZERO ? "GL_ZERO" : factor == GL_ONE ? "GL_ONE" : enum_name(factor);
}

std::string texture_text(const State& state, const FragmentState& fragment) {
    if (fragment.textures.empty())
        return state.texture_units[0].enabled_targets != 0 ? "on, but incomplete" : "off";
    std::string text;
    for (const TextureStage& stage : fragment.textures) {
        const TextureUnit& unit = state.texture_units[stage.unit];
        const TextureImage& image = stage.texture->image(0, 0);
        text +=
            format("{}texture {}, {} x {}, {}, {}", text.empty() ? "" : "; ",
                   unit.bound[std::bit_width(unit.enabled_targets) - 1]->name(), image.size[0], image.size[1],
                   enum_name(stage.texture->parameters.min_filter), enum_name(unit.environment.mode));
    }
    return text;
}

std::string named_state_json(const State& state, const FragmentState& fragment,
                             const Attributes& attributes) {
    const GeometryState& geometry = state.geometry;
    const PolygonState& polygon = geometry.polygon;
    const LightingState& lighting = geometry.lighting;
    const ViewportState& port = geometry.viewport;
    const StencilTest& stencil = state.stencil.test;
    const BlendState& blend = state.color.blend;
    const auto text = [](const std::string& words) { return json::string(words); };
    const auto if_on = [&](bool is_on, const std::string& words) { return text(is_on ? words : "off"); };
    const auto material_part = [&](int which) { return triple(front_material(attributes, which)); };
    return json::object(
        {{"viewport", text(format("{} x {} at ({}, {})", port.width, port.height, port.x, port.y))},
         {"clip planes", if_on(geometry.transform.enabled_clip_planes != 0,
                               each_enabled(geometry.transform.enabled_clip_planes, json::number))},
         {"lighting",
          if_on(lighting.enabled, format("lights {}{}", each_enabled(lighting.enabled_lights, json::number),
                                         lighting.two_sided ? ", two-sided" : ""))},
         {"material", if_on(lighting.enabled && !lighting.color_material,
                            format("diffuse {}, specular {}, emission {}", material_part(material::diffuse),
                                   material_part(material::specular), material_part(material::emission)))},
         {"colour material", if_on(lighting.color_material, enum_name(lighting.color_material_parameter))},
         {"normalize", if_on(geometry.transform.normalize, "on")},
         {"shade model", text(enum_name(lighting.shade_model))},
         {"culling", if_on(polygon.culling, format("{}, with {} in front", enum_name(polygon.cull_face),
                                                   enum_name(polygon.front_face)))},
         {"polygon mode",
          text(format("{}, {}", enum_name(polygon.modes[kFront]), enum_name(polygon.modes[kBack])))},
         {"polygon offset", if_on(polygon.offsets_fill || polygon.offsets_lines || polygon.offsets_points,
                                  format("{}, {}", polygon.offset.factor, polygon.offset.units))},
         {"polygon stipple", if_on(polygon.stippled, "on")},
         {"points", text(format("size {}{}", state.point.size, state.point.smooth ? ", smooth" : ""))},
         {"lines", text(format("width {}{}", state.line.width, state.line.smooth ? ", smooth" : ""))},
         {"line stipple", if_on(state.line.stippled, format("{} x 0x{:04X}", state.line.stipple_repeat,
                                                            state.line.stipple_pattern))},
         {"texture", text(texture_text(state, fragment))},
         {"fog", if_on(state.fog.enabled,
                       state.fog.mode == GL_LINEAR
                           ? "GL_LINEAR, " + figures(state.fog.start, state.fog.end)
                           : format("{}, density {}", enum_name(state.fog.mode), state.fog.density))},
         {"scissor test",
          if_on(state.scissor.enabled, format("{} x {} at ({}, {})", state.scissor.width,
                                              state.scissor.height, state.scissor.x, state.scissor.y))},
         {"alpha test",
          if_on(state.color.alpha_test.enabled, format("{} {}", enum_name(state.color.alpha_test.function),
                                                       state.color.alpha_test.reference))},
         {"stencil test",
          if_on(stencil.enabled, format("{} {}; {}, {}, {}", enum_name(stencil.function), stencil.reference,
                                        factor_name(stencil.on_fail), factor_name(stencil.on_depth_fail),
                                        factor_name(stencil.on_pass)))},
         {"depth test", if_on(state.depth.test.enabled, enum_name(state.depth.test.function))},
         {"depth mask", if_on(state.depth.test.writes, "on")},
         {"blending", if_on(blend.enabled, format("{}, {}", factor_name(blend.rgb.source),
                                                  factor_name(blend.rgb.destination)))},
         {"logic op", if_on(state.color.color_logic_op, enum_name(state.color.logic_op))},
         {"colour mask", text(format("0x{:08X}", state.color.color_mask))}});
}

}  // namespace

std::string setup_json(const Context& context, const FragmentState& fragment, const Attributes& attributes) {
    const GeometryState& geometry = context.state.geometry;
    const ViewportState& port = geometry.viewport;
    const auto plane_json = [&](int number) {
        return json::object({{"number", json::number(number)},
                             {"equation", vector_json(geometry.transform.clip_planes[number])}});
    };
    return json::object(
        {{"named", named_state_json(context.state, fragment, attributes)},
         {"viewport", json::array(std::array{port.x, port.y, port.width, port.height}, json::number)},
         {"depthRange", json::array(std::array{port.near_depth, port.far_depth}, json::number)},
         {"writesDepth", json::boolean(fragment.depth.enabled && fragment.depth.writes)},
         {"planes", each_enabled(geometry.transform.enabled_clip_planes, plane_json)},
         {"lighting", lighting_json(geometry, attributes)}});
}

std::string matrix_json(const Mat4f& matrix) { return json::array(matrix.to_array(), json::number); }

}  // namespace chalk::explain
