// Steps that move rectangles of pixels.
#include "steps.h"

namespace chalk::differential {
namespace {

void set_raster_position(Script& s) {
    GL(glColor4fv, s.reals(4, 0, 1));
    GL(glTexCoord3fv, s.reals(3, 0.1, 1));
    if (s.chance(0.5)) return GL(glRasterPos3fv, s.reals(3, -1.05, 1.05));
    GL(glWindowPos2i, s.integer(-8, kSide - 10), s.integer(-8, kSide - 10));
}

}  // namespace

void set_pixel_zoom(Script& s) {
    const auto factor = [&] { return int(s.one_of({-4, -2, 2, 3, 4, 6, 8})) / 2.0f; };
    GL(glPixelZoom, factor(), factor());
}

void set_pixel_transfer(Script& s) {
    GL(glPixelTransferf, s.one_of({GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE}),
       s.real(-1, 2));
    GL(glPixelTransferf, s.one_of({GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS}),
       s.real(-0.3, 0.6));
}

void set_pixel_store(Script& s) {
    switch (s.integer(0, 3)) {
        case 0: return GL(glPixelStorei, GL_UNPACK_ALIGNMENT, 1 << s.integer(0, 3));
        case 1: return GL(glPixelStorei, GL_UNPACK_ROW_LENGTH, s.integer(24, 30));
        case 2:
            return GL(glPixelStorei, s.one_of({GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS}), s.integer(1, 3));
        default: return GL(glPixelStorei, s.one_of({GL_UNPACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST}), GL_TRUE);
    }
}

void draw_pixels(Script& s) {
    GLenum format =
        s.one_of({GL_RGB, GL_RGBA, GL_BGR, GL_BGRA, GL_RED, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA});
    GLenum type =
        s.one_of({GL_UNSIGNED_BYTE, GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT});
    switch (s.integer(0, 7)) {
        case 0:
            format = GL_RGB;
            type = s.one_of({GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_SHORT_5_6_5});
            break;
        case 1:
            format = s.one_of({GL_RGBA, GL_BGRA});
            type = s.one_of({GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_1_5_5_5_REV,
                             GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_2_10_10_10_REV});
            break;
        case 2:
            format = s.one_of({GL_COLOR_INDEX, GL_STENCIL_INDEX, GL_DEPTH_COMPONENT});
            type = GL_UNSIGNED_BYTE;
            for (int map = 0; map < 4; ++map)
                GL(glPixelMapfv, GL_PIXEL_MAP_I_TO_R + map, 8, s.reals(8, 0, 1));
    }
    set_raster_position(s);
    GL(glDrawPixels, s.integer(1, 20), s.integer(1, 20), format, type, s.bytes(12000));
}

void draw_bitmap(Script& s) {
    set_raster_position(s);
    for (int i = 0; i < 3; ++i) {
        GL(glBitmap, s.integer(1, 20), s.integer(1, 20), s.integer(-3, 3), s.real(-3, 3), s.real(5, 20),
           s.real(-5, 5), s.bytes(256));
    }
    GL(glFlush);
}

void copy_pixels(Script& s) {
    const GLenum buffer = s.one_of({GL_COLOR, GL_COLOR, GL_COLOR, GL_DEPTH, GL_STENCIL});
    set_raster_position(s);
    GL(glCopyPixels, s.integer(0, 50), s.integer(0, 50), s.integer(1, 40), s.integer(1, 40), buffer);
}

/// The values keep the buffer within [-1, 1], beyond which it is undefined.
void accumulate(Script& s) {
    GL(glAccum, GL_LOAD, s.real(0.1, 0.5));
    draw_polygons(s);
    GL(glAccum, GL_ACCUM, s.real(-0.2, 0.3));
    GL(glAccum, s.one_of({GL_ADD, GL_MULT}), s.real(0, 0.2));
    GL(glAccum, GL_RETURN, s.real(1, 3));
}

}  // namespace chalk::differential
