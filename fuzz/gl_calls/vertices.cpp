// Calls that make vertices: one by one, from arrays and buffers, from evaluators, and from lists.
#include <string>

#include "context/surface.h"
#include "input.h"

namespace chalk::fuzz {
namespace {

const Argument kModes = row(GL_POINTS, GL_POLYGON);
const Argument kTypes = row(GL_BYTE, GL_FLOAT) | names({GL_FLOAT, GL_FLOAT, GL_DOUBLE});
const Argument kBuffers = names({GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER});
const Argument kArrays = row(GL_VERTEX_ARRAY, GL_EDGE_FLAG_ARRAY) |
                         names({GL_VERTEX_ARRAY, GL_FOG_COORD_ARRAY, GL_SECONDARY_COLOR_ARRAY});
const Argument kCurves = row(GL_MAP1_COLOR_4, GL_MAP1_VERTEX_4);
const Argument kSurfaces = row(GL_MAP2_COLOR_4, GL_MAP2_VERTEX_4);
const Argument kStrides = only(0, 0) | only(-1, 32) | only(0, 0);
const Argument kCounts = only(-1, 100);

// With those strides and counts, and elements below 256, no array reaches further than this.
constexpr size_t kArrayBytes = 16 * 1024;

template <typename T, typename... Leading>
void add_variants(Actions& actions, const std::string& family, const char* suffix, const auto&... leading) {
    const auto add = [&]<typename... Rest>(const std::string& name, void (*)(Rest...), const Argument& rest) {
        if (const ProcAddress function = gl_proc_address(name.c_str()))
            actions.push_back(
                call(reinterpret_cast<void (*)(Leading..., Rest...)>(function), {leading..., rest}));
    };
    for (const std::string size : {"", "1"})
        add(
            family + size + suffix, +[](T) {}, kAny);
    add(
        family + "2" + suffix, +[](T, T) {}, kAny);
    add(
        family + "3" + suffix, +[](T, T, T) {}, kAny);
    add(
        family + "4" + suffix, +[](T, T, T, T) {}, kAny);
    add(
        family + suffix + "v", +[](const T*) {}, array_of(1));
    for (int size = 1; size <= 4; ++size)
        add(
            family + std::to_string(size) + suffix + "v", +[](const T*) {}, array_of(size));
}

/// Any one of glVertex2s to glVertex4dv, say.
template <typename... Leading>
Action any_variant(const std::string& family, const auto&... leading) {
    Actions variants;
    add_variants<GLfloat, Leading...>(variants, family, "f", leading...);
    add_variants<GLdouble, Leading...>(variants, family, "d", leading...);
    add_variants<GLint, Leading...>(variants, family, "i", leading...);
    add_variants<GLuint, Leading...>(variants, family, "ui", leading...);
    add_variants<GLshort, Leading...>(variants, family, "s", leading...);
    add_variants<GLushort, Leading...>(variants, family, "us", leading...);
    add_variants<GLbyte, Leading...>(variants, family, "b", leading...);
    add_variants<GLubyte, Leading...>(variants, family, "ub", leading...);
    return [variants](Input& input) { input.among(variants)(input); };
}

void draw_primitive(Input& input) {
    glBegin(kModes.name(input));
    for (int left = input.between(1, 6); left > 0; --left) {
        if (input.one_in(2)) glColor4fv(input.array<GLfloat>(4));
        if (input.one_in(2)) glTexCoord3fv(input.array<GLfloat>(3));
        input.one_in(4) ? glVertex4fv(input.array<GLfloat>(4)) : glVertex3fv(input.array<GLfloat>(3));
    }
    glEnd();
}

/// Enough to fill batches and packets.
void draw_long_primitive(Input& input) {
    const GLfloat* numbers = input.array<GLfloat>(40);
    glBegin(kModes.name(input));
    for (int i = input.between(0, 3000); i > 0; --i) glVertex2f(numbers[i % 37] / 16, numbers[i % 31] / 16);
    glEnd();
}

/// Memory of the program's, or an offset into a buffer. GL must refuse whichever does not suit the binding.
const void* array_address(Input& input) {
    if (input.one_in(3)) return reinterpret_cast<const void*>(intptr_t{input.between(0, 64)});
    return reinterpret_cast<uint8_t*>(input.lasting_array<GLfloat>(kArrayBytes / 4)) + input.one_in(8);
}

void set_array(Input& input) {
    const GLenum array = kArrays.name(input), type = kTypes.name(input);
    const int size = input.between(1, 4), stride = kStrides.make<int>(input);
    const void* address = array_address(input);
    glEnableClientState(array);
    switch (array) {
        case GL_VERTEX_ARRAY: return glVertexPointer(size, type, stride, address);
        case GL_NORMAL_ARRAY: return glNormalPointer(type, stride, address);
        case GL_COLOR_ARRAY: return glColorPointer(size, type, stride, address);
        case GL_INDEX_ARRAY: return glIndexPointer(type, stride, address);
        case GL_TEXTURE_COORD_ARRAY: return glTexCoordPointer(size, type, stride, address);
        case GL_EDGE_FLAG_ARRAY: return glEdgeFlagPointer(stride, address);
        case GL_FOG_COORD_ARRAY: return glFogCoordPointer(type, stride, address);
        default: return glSecondaryColorPointer(size, type, stride, address);
    }
}

void interleave_arrays(Input& input) {
    const GLenum format = input.between(GL_V2F, GL_T4F_C4F_N3F_V4F + 1);
    const int stride = kStrides.make<int>(input);
    glInterleavedArrays(format, stride, array_address(input));
}

template <typename T, GLenum kType>
void draw_elements(Input& input) {
    const GLenum mode = kModes.name(input);
    const GLsizei count = input.between(0, 100);
    T* elements = input.array<T>(count);
    for (GLsizei i = 0; i < count; ++i) elements[i] %= 256;
    // A buffer may hold anything, so only its bytes are safe as elements of the program's arrays.
    const void* address = sizeof(T) == 1 && input.one_in(2) ? nullptr : elements;
    if (input.one_in(2)) return glDrawElements(mode, count, kType, address);
    if (input.one_in(2)) return glMultiDrawElements(mode, &count, kType, &address, 1);
    glDrawRangeElements(mode, 0, input.integer(), count, kType, address);
}

void draw_several_arrays(Input& input) {
    const GLint first[] = {input.between(-1, 100), 0}, count[] = {3, input.between(-1, 100)};
    glMultiDrawArrays(kModes.name(input), first, count, 2);
}

void fill_buffer(Input& input) {
    const GLenum target = kBuffers.name(input);
    const int count = input.between(0, 500);
    glBindBuffer(target, kObjects.name(input));
    glBufferData(target, count * 4, input.one_in(8) ? nullptr : input.array<GLfloat>(count), GL_STATIC_DRAW);
}

void define_map(Input& input) {
    const bool is_surface = input.one_in(2);
    const GLenum target = (is_surface ? kSurfaces : kCurves).name(input);
    const int u_order = input.between(0, 31), v_order = input.between(0, 4), stride = input.between(3, 5);
    const GLfloat* ends = input.array<GLfloat>(4);
    const GLfloat* points = input.array<GLfloat>(u_order * stride * (is_surface ? v_order : 1) + 1);
    glEnable(target);
    if (!is_surface) return glMap1f(target, ends[0], ends[1], stride, u_order, points);
    glMap2f(target, ends[0], ends[1], stride, u_order, ends[2], ends[3], stride * u_order, v_order, points);
}

/// A mesh may start anywhere, but a long one would only be slow.
void evaluate_mesh(Input& input) {
    const GLenum mode = input.between(GL_POINT, GL_FILL + 1);
    const int i = input.integer(), j = input.integer(), steps = input.between(0, 4);
    const auto end = [steps](int start) { return int(std::min<int64_t>(int64_t{start} + steps, INT_MAX)); };
    input.one_in(2) ? glEvalMesh1(mode, i, end(i)) : glEvalMesh2(mode, i, end(i), j, end(j));
}

Actions immediate_actions() {
    Actions actions(12, draw_primitive);
    for (const char* family : {"glVertex", "glColor", "glSecondaryColor", "glIndex", "glNormal", "glTexCoord",
                               "glFogCoord", "glRasterPos", "glWindowPos", "glEvalCoord"}) {
        actions.push_back(any_variant(family));
    }
    actions.insert(actions.end(), {any_variant<GLenum>("glMultiTexCoord", kUnits), draw_long_primitive,
                                   call(glBegin, {kModes}), call(glEnd), call(glEnd), call(glEnd),
                                   call(glEdgeFlag), call(glEdgeFlagv, {array_of(1)}), call(glRectf),
                                   call(glRecti), call(glRectdv, {array_of(2), array_of(2)})});
    return actions;
}

}  // namespace

Actions vertex_actions() {
    const Argument few = only(-1, 3), bytes = only(-1, 64);
    const Argument maps = kCurves | kSurfaces;
    Actions actions = {
        set_array,
        set_array,
        interleave_arrays,
        call(glDisableClientState, {kArrays}),
        call(glClientActiveTexture, {kUnits}),
        call(glArrayElement, {kCounts}),
        call(glDrawArrays, {kModes, kCounts, kCounts}),
        draw_several_arrays,
        draw_elements<GLubyte, GL_UNSIGNED_BYTE>,
        draw_elements<GLushort, GL_UNSIGNED_SHORT>,
        draw_elements<GLuint, GL_UNSIGNED_INT>,

        fill_buffer,
        call(glGenBuffers, {few, array_of(3)}),
        call(glDeleteBuffers, {few, array_of(3)}),
        call(glBindBuffer, {kBuffers, kObjects | only(0, 0)}),
        call(glIsBuffer),
        call(glBufferSubData, {kBuffers, kAny, bytes, array_of(8)}),
        call(glGetBufferSubData, {kBuffers, kAny, bytes, array_of(8)}),
        call(glMapBuffer, {kBuffers, row(GL_READ_ONLY, GL_READ_WRITE)}),
        call(glUnmapBuffer, {kBuffers}),
        call(glGetBufferParameteriv,
             {kBuffers, names({GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_ACCESS, GL_BUFFER_MAPPED}),
              array_of(1)}),
        call(glGetBufferPointerv, {kBuffers, names({GL_BUFFER_MAP_POINTER}), array_of(1)}),

        define_map,
        evaluate_mesh,
        call(glMap1d, {kCurves, kAny, kAny, only(-1, 4), kAny, array_of(30 * 4)}),
        call(glMapGrid1d),
        call(glMapGrid2f),
        call(glEvalPoint1),
        call(glEvalPoint2),
        call(glGetMapiv, {maps, row(GL_COEFF, GL_DOMAIN), array_of(30 * 4 * 4)}),

        call(glGenLists, {only(-1, 3) | only(INT_MAX, INT_MAX)}),
        call(glNewList, {kObjects, row(GL_COMPILE, GL_COMPILE_AND_EXECUTE)}),
        call(glEndList),
        call(glEndList),
        call(glEndList),
        call(glCallList, {kObjects}),
        call(glCallList, {kObjects}),
        call(glCallLists, {few, row(GL_BYTE, GL_4_BYTES), array_of(3)}),
        call(glListBase),
        call(glDeleteLists),
        call(glIsList),
    };
    for (Action& action : immediate_actions()) actions.push_back(std::move(action));
    return actions;
}

}  // namespace chalk::fuzz
