// Drawing from the vertex arrays (OpenGL 1.5, section 2.8).
#include "context/array_reader.h"
#include "context/generated_api.h"

namespace chalk::api {
namespace {

/// A large mesh is drawn in slices, each of whole primitives whatever the mode.
constexpr uint32_t kElementsInSlice = 12 * 1024;

/// Fewer elements than this join the queue, rather than make a batch of their own.
constexpr uint32_t kFewElements = 48;

/// Returns whether there is anything to draw.
bool check_drawing(Context& context, GLenum mode, GLsizei count) {
    check_primitive_mode(mode);
    not_negative("count", count);
    context.check_outside_begin();
    if (count > 0 && (context.client.vertex.enabled >> attribute::position & 1) != 0) return true;
    // Even with nothing to draw, it is an error to call its list between glBegin and glEnd.
    context.begin(mode);
    context.end();
    return false;
}

/// As glArrayElement. The position comes last, since it makes the vertex.
void send_element(Context& context, const ArrayReader& reader, uint32_t element) {
    for (AttributeSet left = reader.enabled(); left != 0;) {
        const int which = std::bit_width(left) - 1;
        left ^= 1 << which;
        Vec4f value;
        reader.read(which, element, 1, &value);
        context.set_attribute(which, value);
    }
}

/// Draws one run, whose vertex i is element `element_at(i)` of the arrays.
template <typename ElementAt>
void draw_gathered(Context& context, GLenum mode, uint32_t count, const ArrayReader& reader,
                   ElementAt element_at) {
    context.begin(mode);
    if (context.open_list) {
        for (uint32_t i = 0; i < count; ++i) send_element(context, reader, element_at(i));
    } else {
        context.queue.add_vertices(count, reader.enabled(),
                                   [&](int which, uint32_t first, uint32_t part, Vec4f* to) {
                                       for (uint32_t i = 0; i < part; ++i)
                                           reader.read(which, element_at(first + i), 1, to + i);
                                   });
    }
    context.end();
}

struct ElementRange {
    uint32_t lowest = ~0U, highest = 0;
};

template <typename T>
ElementRange range_of(const uint8_t* elements, size_t count) {
    ElementRange range;
    for (size_t i = 0; i < count; ++i) {
        const uint32_t element = read_unaligned<T>(elements + i * sizeof(T));
        range = {std::min(range.lowest, element), std::max(range.highest, element)};
    }
    return range;
}

/// Transforms each vertex in the range once, however many primitives share it.
template <typename T>
void draw_shared(Context& context, GLenum mode, const uint8_t* elements, uint32_t count,
                 const ArrayReader& reader, ElementRange range) {
    context.draw_queued();
    const Run run{mode, 0, count};
    Batch batch;
    batch.vertex_count = range.highest - range.lowest + 1;
    batch.streamed = reader.enabled();
    batch.constants = &context.queue.current();
    batch.runs = {&run, 1};

    context.array_streams.reserve(size_t(batch.vertex_count) * std::popcount(batch.streamed));
    Vec4f* next = context.array_streams.data();
    for_each_bit(batch.streamed, [&](int which) {
        reader.read(which, range.lowest, batch.vertex_count, next);
        batch.streams[which] = std::exchange(next, next + batch.vertex_count);
    });

    context.array_elements.reserve(count);
    uint32_t* __restrict renumbered = context.array_elements.data();
    for (size_t i = 0; i < count; ++i)
        renumbered[i] = read_unaligned<T>(elements + i * sizeof(T)) - range.lowest;
    batch.elements = renumbered;
    context.draw(batch);
}

template <typename T>
void draw_indexed(Context& context, GLenum mode, uint32_t count, const void* indices) {
    const ArrayState& arrays = context.client.vertex;
    const auto* elements =
        reinterpret_cast<const uint8_t*>(locate(arrays.element_buffer.get(), indices, 0, count * sizeof(T)));
    const uint32_t slice = vertices_per_primitive(mode) != 0 ? kElementsInSlice : count;
    for (uint32_t done = 0; done < count; done += slice, elements += slice * sizeof(T)) {
        const uint32_t part = std::min(slice, count - done);
        const ElementRange range = range_of<T>(elements, part);
        const ArrayReader reader(arrays, range.lowest, range.highest);
        const bool shares_vertices = range.highest - range.lowest < part;
        if (shares_vertices && part >= kFewElements && part <= kElementsInSlice && !context.open_list) {
            draw_shared<T>(context, mode, elements, part, reader, range);
        } else {
            draw_gathered(context, mode, part, reader,
                          [&](uint32_t i) { return read_unaligned<T>(elements + i * sizeof(T)); });
        }
    }
}

GLenum element_type(GLenum type) {
    return one_of("type", type, {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT});
}

/// Nothing is drawn if any count is wrong.
void check_counts(Context& context, GLenum mode, const GLsizei* counts, GLsizei drawcount) {
    check_drawing(context, mode, drawcount);
    for (GLsizei i = 0; i < drawcount; ++i) not_negative("a count", not_null("count", counts)[i]);
}

}  // namespace

void array_element(Context& context, GLint i) {
    not_negative("i", i);
    send_element(context, ArrayReader(context.client.vertex, i, i), i);
}

void draw_arrays(Context& context, GLenum mode, GLint first, GLsizei count) {
    const uint32_t start = not_negative("first", first);
    if (!check_drawing(context, mode, count)) return;
    const ArrayReader reader(context.client.vertex, start, start + count - 1);
    if (context.open_list)
        return draw_gathered(context, mode, count, reader, [start](uint32_t i) { return start + i; });

    context.begin(mode);
    context.queue.add_vertices(count, reader.enabled(),
                               [&](int which, uint32_t done, uint32_t part, Vec4f* to) {
                                   reader.read(which, start + done, part, to);
                               });
    context.end();
}

void draw_elements(Context& context, GLenum mode, GLsizei count, GLenum type, const void* indices) {
    element_type(type);
    if (!check_drawing(context, mode, count)) return;
    if (type == GL_UNSIGNED_BYTE) return draw_indexed<GLubyte>(context, mode, count, indices);
    if (type == GL_UNSIGNED_SHORT) return draw_indexed<GLushort>(context, mode, count, indices);
    draw_indexed<GLuint>(context, mode, count, indices);
}

/// The range is only a hint, and programs get it wrong, so the true one is found instead.
void draw_range_elements(Context& context, GLenum mode, GLuint start, GLuint end, GLsizei count, GLenum type,
                         const void* indices) {
    if (end < start) fail(GL_INVALID_VALUE, "end (%u) comes before start (%u)", end, start);
    draw_elements(context, mode, count, type, indices);
}

void multi_draw_arrays(Context& context, GLenum mode, const GLint* first, const GLsizei* count,
                       GLsizei drawcount) {
    check_counts(context, mode, count, drawcount);
    for (GLsizei i = 0; i < drawcount; ++i) draw_arrays(context, mode, not_null("first", first)[i], count[i]);
}

void multi_draw_elements(Context& context, GLenum mode, const GLsizei* count, GLenum type,
                         const void* const* indices, GLsizei drawcount) {
    element_type(type);
    check_counts(context, mode, count, drawcount);
    for (GLsizei i = 0; i < drawcount; ++i)
        draw_elements(context, mode, count[i], type, not_null("indices", indices)[i]);
}

}  // namespace chalk::api
