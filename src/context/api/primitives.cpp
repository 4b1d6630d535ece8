// How points, lines and polygons are rasterized, and fog (OpenGL 1.5, sections 2.10, 3.3 to 3.5 and 3.10).
#include "context/generated_api.h"

namespace chalk::api {

void rect(Context& context, float x1, float y1, float x2, float y2) {
    context.check_outside_begin();
    context.begin(GL_POLYGON);
    for (const Vec4f& corner : {Vec4f{x1, y1, 0, 1}, {x2, y1, 0, 1}, {x2, y2, 0, 1}, {x1, y2, 0, 1}}) {
        context.set_attribute(attribute::position, corner);
    }
    context.end();
}

void multi_tex_coord(Context& context, GLenum target, Vec4f value) {
    context.set_attribute(attribute::tex_coord + place_among("target", target, GL_TEXTURE0, kTextureUnits),
                          value);
}

void point_size(Context& context, GLfloat size) { context.state.point.size = positive("size", size); }

void point_parameter(Context& context, GLenum pname, const Values& values) {
    PointState& point = context.state.point;
    switch (pname) {
        case GL_POINT_SIZE_MIN: point.min_size = not_negative("the size", values.number()); break;
        case GL_POINT_SIZE_MAX: point.max_size = not_negative("the size", values.number()); break;
        case GL_POINT_FADE_THRESHOLD_SIZE:
            point.fade_threshold = not_negative("the size", values.number());
            break;
        case GL_POINT_DISTANCE_ATTENUATION: point.attenuation = values.vector().xyz(); break;
        default: fail_enum("pname", pname);
    }
}

void line_width(Context& context, GLfloat width) { context.state.line.width = positive("width", width); }

void line_stipple(Context& context, GLint factor, GLushort pattern) {
    context.state.line.stipple_repeat = std::clamp(factor, 1, 256);
    context.state.line.stipple_pattern = pattern;
}

void cull_face(Context& context, GLenum mode) { context.state.geometry.polygon.cull_face = faces(mode); }

void front_face(Context& context, GLenum mode) {
    context.state.geometry.polygon.front_face = one_of("mode", mode, {GL_CW, GL_CCW});
}

void polygon_mode(Context& context, GLenum face, GLenum mode) {
    faces(face);
    one_of("mode", mode, {GL_POINT, GL_LINE, GL_FILL});
    if (face != GL_BACK) context.state.geometry.polygon.modes[kFront] = mode;
    if (face != GL_FRONT) context.state.geometry.polygon.modes[kBack] = mode;
}

void polygon_offset(Context& context, GLfloat factor, GLfloat units) {
    context.state.geometry.polygon.offset = {factor, units};
}

void polygon_stipple(Context& context, const ClientImage& image) {
    const PixelStore& store = image.store(context.client.unpack);
    const ImageLayout layout(1, image.size, store, false);
    for (int y = 0; y < 32; ++y) {
        context.state.polygon_stipple[y] =
            read_bits(image.bytes() + layout.row_offset(y), store.skip_pixels, 32, store.lsb_first);
    }
}

void get_polygon_stipple(Context& context, GLubyte* mask) {
    not_null("mask", mask);
    const PixelStore& store = context.client.pack;
    const PixelCodec codec(GL_COLOR_INDEX, GL_BITMAP);
    const ImageLayout layout(1, {32, 32, 1}, store, false);
    for (int y = 0; y < 32; ++y) {
        std::array<Pixel, 32> row;
        for (int x = 0; x < 32; ++x) row[x].x = context.state.polygon_stipple[y] >> x & 1;
        codec.encode(row, store, mask + layout.row_offset(y), store.skip_pixels);
    }
}

void fog(Context& context, GLenum pname, const Values& values) {
    FogState& haze = context.state.fog;
    switch (pname) {
        case GL_FOG_MODE: haze.mode = one_of("the mode", values.name(), {GL_LINEAR, GL_EXP, GL_EXP2}); break;
        case GL_FOG_DENSITY: haze.density = not_negative("the density", values.number()); break;
        case GL_FOG_START: haze.start = values.number(); break;
        case GL_FOG_END: haze.end = values.number(); break;
        case GL_FOG_INDEX: haze.index = values.number(); break;
        case GL_FOG_COLOR: haze.color = saturate(values.color()); break;
        case GL_FOG_COORD_SRC:
            haze.source = one_of("the source", values.name(), {GL_FOG_COORD, GL_FRAGMENT_DEPTH});
            break;
        default: fail_enum("pname", pname);
    }
}

}  // namespace chalk::api
