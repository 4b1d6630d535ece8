#include "explain/capture/captured_frame.h"

#include <set>

#include "context/names.h"
#include "explain/capture/column.h"
#include "explain/report/json.h"

namespace chalk::explain {
namespace {

using Step = CapturedFrame::Step;

/// Leaves room in a page of 20 MB for its code and the program's source.
constexpr size_t kMostBytes = 18'000'000;
constexpr int kWidestSpacing = 64;

template <typename Item, typename Get>
std::vector<uint32_t> column_of(const std::vector<Item>& items, Get get) {
    std::vector<uint32_t> words(items.size());
    std::transform(items.begin(), items.end(), words.begin(), get);
    return words;
}

std::string tally_json(const Tally& tally) {
    return json::object({{"vertices", json::number(tally.vertices)},
                         {"primitives", json::number(tally.primitives)},
                         {"outside", json::number(tally.outside)},
                         {"culled", json::number(tally.culled)},
                         {"fragments", json::number(tally.fragments)},
                         {"fates", json::array(tally.by_fate, json::number)}});
}

std::string clear_json(const ClearRequest& clear) {
    const Rect& area = clear.area;
    return json::object(
        {{"area", json::array(std::array{area.x0, area.y0, area.x1, area.y1}, json::number)},
         {"color", json::number(clear.color & 0xFFFFFF)},
         {"colorMask", json::number(clear.color_buffers != 0 ? clear.color_mask & 0xFFFFFF : 0)},
         {"depth", json::number(clear.depth)},
         {"depthMask", json::number(clear.depth_mask & 0xFFFFFF)},
         {"stencil", json::number(clear.stencil)},
         {"stencilMask", json::number(clear.stencil_mask & 0xFF)}});
}

std::string step_json(const Step& step) {
    const SourceLine& source = source_line(step.site);
    return json::object({{"call", json::string(step.site.function)},
                         {"mode", json::string(step.mode == Draw::kPixels ? "" : primitive_name(step.mode))},
                         {"file", json::string(source.file)},
                         {"line", json::number(source.line)},
                         {"clear", step.clear ? clear_json(*step.clear) : "null"},
                         {"setup", json::number(step.setup)},
                         {"modelview", json::number(step.modelview)},
                         {"projection", json::number(step.projection)},
                         {"draws", json::number(step.draws)},
                         {"tally", tally_json(step.tally)},
                         {"endVertex", json::number(step.end_vertex)},
                         {"endPrimitive", json::number(step.end_primitive)}});
}

std::string planes_json(const CapturedFrame::Planes& planes) {
    return json::object({{"color", packed_words(planes.color)},
                         {"depth", packed_differences(planes.depth)},
                         {"stencil", packed_words(planes.stencil)}});
}

std::string vertices_json(const std::vector<CapturedFrame::Vertex>& vertices) {
    using Vertex = CapturedFrame::Vertex;
    const auto words = [&](uint32_t Vertex::*member) {
        return packed_words(column_of(vertices, [&](const Vertex& vertex) { return vertex.*member; }));
    };
    const auto position = [&](int axis) {
        return packed_words(column_of(
            vertices, [&](const Vertex& vertex) { return std::bit_cast<uint32_t>(vertex.position[axis]); }));
    };
    // Four figures are enough for a normal, and take far less room.
    const auto normal = [&](float Vec3f::*axis) {
        return packed_words(column_of(vertices, [&](const Vertex& vertex) {
            return (std::bit_cast<uint32_t>(vertex.normal.*axis) + 0x400) & ~0x7FFU;
        }));
    };
    return json::object({{"x", position(0)},
                         {"y", position(1)},
                         {"z", position(2)},
                         {"w", position(3)},
                         {"nx", normal(&Vec3f::x)},
                         {"ny", normal(&Vec3f::y)},
                         {"nz", normal(&Vec3f::z)},
                         {"color", words(&Vertex::color)},
                         {"litColor", words(&Vertex::lit_color)},
                         {"region", words(&Vertex::region)}});
}

std::string primitives_json(const std::vector<CapturedFrame::Primitive>& primitives) {
    using Primitive = CapturedFrame::Primitive;
    const auto corner = [&](int i) {
        return packed_differences(
            column_of(primitives, [&](const Primitive& primitive) { return primitive.vertices[i]; }));
    };
    return json::object({{"a", corner(0)},
                         {"b", corner(1)},
                         {"c", corner(2)},
                         {"fate", packed_words(column_of(primitives, [](const Primitive& primitive) {
                              return primitive.fate;
                          }))}});
}

std::string fragments_json(const std::vector<CapturedFrame::Fragment>& fragments) {
    using Fragment = CapturedFrame::Fragment;
    const auto column = [&](uint32_t Fragment::*member) {
        return column_of(fragments, [&](const Fragment& fragment) { return fragment.*member; });
    };
    // Without blending, this is all zeros.
    const auto blend_change = [](const Fragment& fragment) {
        return fragment.fate == FragmentFate::passed ? (fragment.color ^ fragment.color_after) & 0xFFFFFF : 0;
    };
    return json::object({{"step", packed_differences(column(&Fragment::step))},
                         {"pixel", packed_differences(column(&Fragment::pixel))},
                         {"depth", packed_differences(column(&Fragment::depth))},
                         {"color", packed_words(column(&Fragment::color))},
                         {"blendChange", packed_words(column_of(fragments, blend_change))},
                         {"stencil", packed_words(column(&Fragment::stencil_after))},
                         {"fate", packed_words(column_of(fragments, [](const Fragment& fragment) {
                              return uint32_t(fragment.fate);
                          }))}});
}

std::string sources_json(const std::vector<Step>& steps) {
    std::set<std::pair<std::string, std::string>> sources;
    for (const Step& step : steps) {
        if (const SourceLine& source = source_line(step.site); !source.file.empty())
            sources.emplace(source.file, source.path);
    }
    return json::array(sources, [](const auto& source) {
        return json::object({{"file", json::string(source.first)}, {"path", json::string(source.second)}});
    });
}

}  // namespace

size_t ValueTable::number_of(const std::string& value) {
    return numbers_.try_emplace(value, numbers_.size()).first->second;
}

std::string ValueTable::json() const {
    std::vector<const std::string*> in_order(numbers_.size());
    for (const auto& [value, number] : numbers_) in_order[number] = &value;
    return json::array(in_order, [](const std::string* value) { return *value; });
}

bool CapturedFrame::thin_fragments() {
    if (fragment_spacing == kWidestSpacing) return false;
    fragment_spacing *= 2;
    std::erase_if(fragments, [&](const Fragment& fragment) { return !is_on_grid(fragment.pixel); });
    return true;
}

std::string CapturedFrame::to_json() {
    const std::string geometry = json::object({{"steps", packed_text(json::array(steps, step_json))},
                                               {"values", packed_text(values.json())},
                                               {"vertices", vertices_json(vertices)},
                                               {"primitives", primitives_json(primitives)}});
    const std::string pictures = json::object({{"before", planes_json(before)},
                                               {"after", planes_json(after)},
                                               {"overdraw", packed_words(overdraw)}});
    std::string kept_fragments = fragments_json(fragments);
    while (geometry.size() + pictures.size() + kept_fragments.size() > kMostBytes && thin_fragments()) {
        kept_fragments = fragments_json(fragments);
    }
    return json::object({{"number", json::number(number)},
                         {"width", json::number(bounds.x1)},
                         {"height", json::number(bounds.y1)},
                         {"maxDepth", json::number(format.max_depth())},
                         {"hasStencil", json::boolean(format.stencil)},
                         {"hasIndices", json::boolean(format.color_index)},
                         {"hasAllSteps", json::boolean(has_all_steps)},
                         {"hasAllGeometry", json::boolean(has_all_geometry)},
                         {"spacing", json::number(fragment_spacing)},
                         {"tally", tally_json(tally)},
                         {"sources", sources_json(steps)},
                         {"geometry", geometry},
                         {"pictures", pictures},
                         {"fragments", kept_fragments}});
}

}  // namespace chalk::explain
