// Saying where the vertex arrays are (OpenGL 1.5, section 2.8).
#include "context/generated_api.h"

namespace chalk::api {
namespace {

void set_array(Context& context, int which, GLint size, GLenum type, GLsizei stride, const void* pointer) {
    ArrayState& vertex = context.client.vertex;
    vertex.arrays[which] = {size, type, not_negative("stride", stride), pointer, vertex.array_buffer};
}

GLenum coordinate_type(GLenum type) { return one_of("type", type, {GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE}); }

GLenum color_type(GLenum type) {
    return type == GL_DOUBLE ? type : GL_BYTE + place_among("type", type, GL_BYTE, 7);
}

void switch_array(Context& context, GLenum array, bool on) {
    ArrayState& vertex = context.client.vertex;
    const int which = vertex.attribute_of(array);
    if (which < 0) fail_enum("array", array);
    vertex.enabled = on ? vertex.enabled | 1 << which : vertex.enabled & ~(1 << which);
}

}  // namespace

void vertex_pointer(Context& context, GLint size, GLenum type, GLsizei stride, const void* pointer) {
    set_array(context, attribute::position, within("size", size, 2, 4), coordinate_type(type), stride,
              pointer);
}

void normal_pointer(Context& context, GLenum type, GLsizei stride, const void* pointer) {
    set_array(context, attribute::normal, 3, type == GL_BYTE ? type : coordinate_type(type), stride, pointer);
}

void color_pointer(Context& context, GLint size, GLenum type, GLsizei stride, const void* pointer) {
    set_array(context, attribute::color, within("size", size, 3, 4), color_type(type), stride, pointer);
}

void secondary_color_pointer(Context& context, GLint size, GLenum type, GLsizei stride, const void* pointer) {
    set_array(context, attribute::secondary_color, within("size", size, 3, 3), color_type(type), stride,
              pointer);
}

void index_pointer(Context& context, GLenum type, GLsizei stride, const void* pointer) {
    set_array(context, attribute::index, 1, type == GL_UNSIGNED_BYTE ? type : coordinate_type(type), stride,
              pointer);
}

void fog_coord_pointer(Context& context, GLenum type, GLsizei stride, const void* pointer) {
    set_array(context, attribute::fog_coord, 1, one_of("type", type, {GL_FLOAT, GL_DOUBLE}), stride, pointer);
}

void tex_coord_pointer(Context& context, GLint size, GLenum type, GLsizei stride, const void* pointer) {
    set_array(context, attribute::tex_coord + context.client.vertex.active_texture,
              within("size", size, 1, 4), coordinate_type(type), stride, pointer);
}

void edge_flag_pointer(Context& context, GLsizei stride, const void* pointer) {
    set_array(context, attribute::edge_flag, 1, GL_UNSIGNED_BYTE, stride, pointer);
}

void enable_client_state(Context& context, GLenum array) { switch_array(context, array, true); }
void disable_client_state(Context& context, GLenum array) { switch_array(context, array, false); }

void client_active_texture(Context& context, GLenum texture) {
    context.client.vertex.active_texture = place_among("texture", texture, GL_TEXTURE0, kTextureUnits);
}

void interleaved_arrays(Context& context, GLenum format, GLsizei stride, const void* pointer) {
    // Table 2.5, from GL_V2F on: how many numbers each array has. Colours in bytes count as negative.
    constexpr std::array<GLenum, 4> kArrays = {GL_TEXTURE_COORD_ARRAY, GL_COLOR_ARRAY, GL_NORMAL_ARRAY,
                                               GL_VERTEX_ARRAY};
    constexpr std::array<int, 4> kSizes[] = {
        {0, 0, 0, 2}, {0, 0, 0, 3}, {0, -4, 0, 2}, {0, -4, 0, 3}, {0, 3, 0, 3}, {0, 0, 3, 3}, {0, 4, 3, 3},
        {2, 0, 0, 3}, {4, 0, 0, 4}, {2, -4, 0, 3}, {2, 3, 0, 3},  {2, 0, 3, 3}, {2, 4, 3, 3}, {4, 4, 3, 4}};
    const std::array<int, 4>& sizes = kSizes[place_among("format", format, GL_V2F, std::size(kSizes))];
    const auto bytes_in = [](int size) {
        return size < 0 ? -size : size * static_cast<int>(sizeof(GLfloat));
    };
    if (not_negative("stride", stride) == 0) {
        for (const int size : sizes) stride += bytes_in(size);
    }

    for (const GLenum array :
         {GL_EDGE_FLAG_ARRAY, GL_INDEX_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY}) {
        switch_array(context, array, false);
    }
    auto address = reinterpret_cast<uintptr_t>(pointer);
    for (size_t i = 0; i < kArrays.size(); ++i) {
        switch_array(context, kArrays[i], sizes[i] != 0);
        if (sizes[i] == 0) continue;
        set_array(context, context.client.vertex.attribute_of(kArrays[i]), std::abs(sizes[i]),
                  sizes[i] < 0 ? GL_UNSIGNED_BYTE : GL_FLOAT, stride, reinterpret_cast<const void*>(address));
        address += bytes_in(sizes[i]);
    }
}

}  // namespace chalk::api
