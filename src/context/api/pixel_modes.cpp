// The settings that images are read and drawn under (OpenGL 1.5, sections 3.6.1, 3.6.3 and 3.6.4).
#include <bit>

#include "context/generated_api.h"

namespace chalk::api {
namespace {

std::vector<float>& map_named(Context& context, GLenum map) {
    place_among("map", map, GL_PIXEL_MAP_I_TO_I, PixelMaps::kCount);
    return context.pixel_maps[map];
}

bool gives_indices(GLenum map) { return map == GL_PIXEL_MAP_I_TO_I || map == GL_PIXEL_MAP_S_TO_S; }

}  // namespace

void pixel_store(Context& context, GLenum pname, const Values& values) {
    if (bool* flag = context.client.find_store_flag(pname)) return void(*flag = values.is_true());
    int* number = context.client.find_store_number(pname);
    if (!number) fail_enum("pname", pname);
    const int value = not_negative("param", values.integer());
    if ((pname == GL_PACK_ALIGNMENT || pname == GL_UNPACK_ALIGNMENT) && !is_one_of(value, {1, 2, 4, 8})) {
        fail(GL_INVALID_VALUE, "the alignment is %d, and must be 1, 2, 4 or 8", value);
    }
    *number = value;
}

void pixel_transfer(Context& context, GLenum pname, const Values& values) {
    PixelTransfer& transfer = context.state.pixel.transfer;
    if (float* number = transfer.find(pname)) return void(*number = values.number());
    switch (pname) {
        case GL_MAP_COLOR: transfer.map_color = values.is_true(); break;
        case GL_MAP_STENCIL: transfer.map_stencil = values.is_true(); break;
        case GL_INDEX_SHIFT: transfer.index_shift = values.integer(); break;
        case GL_INDEX_OFFSET: transfer.index_offset = values.integer(); break;
        default: fail_enum("pname", pname);
    }
}

void pixel_map(Context& context, GLenum map, const Numbers& values) {
    std::vector<float>& table = map_named(context, map);
    const size_t size = within("mapsize", values.size(), 1, kMaxPixelMapSize);
    if (map <= GL_PIXEL_MAP_I_TO_A && !std::has_single_bit(size)) {
        fail(GL_INVALID_VALUE, "mapsize is %zu, and a map from indices needs a power of two", size);
    }
    table.resize(size);
    for (size_t i = 0; i < size; ++i)
        table[i] = as_float(gives_indices(map) ? values[i] : saturate(values.fraction(i)));
}

Answer get_pixel_map(Context& context, GLenum map) {
    const std::vector<float>& table = map_named(context, map);
    const Answer entries(std::vector<double>(table.begin(), table.end()));
    return gives_indices(map) ? entries : Answer::fractions(entries);
}

void pixel_zoom(Context& context, GLfloat xfactor, GLfloat yfactor) {
    context.state.pixel.zoom_x = xfactor;
    context.state.pixel.zoom_y = yfactor;
}

}  // namespace chalk::api
