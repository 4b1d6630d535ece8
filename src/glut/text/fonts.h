// GLUT's fonts as data. Nothing here needs a GL context.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace chalk::glut {

/// A character's cell is `width` by the font's height. Only the rows that hold ink are stored.
struct BitmapGlyph {
    uint8_t width = 0;
    uint8_t first_row = 0, rows = 0;
    uint16_t first_byte = 0;
};

struct BitmapFont {
    int height;
    int x_origin, y_origin;  ///< Where the raster position lies in a cell; `y_origin` is the baseline.
    std::span<const BitmapGlyph> glyphs;
    const uint8_t* bits;

    /// By Latin-1 code. A character that the font lacks has no width and no ink.
    BitmapGlyph glyph(int character) const;

    /// The glyph's stored rows, bottom first, each padded to whole bytes: what glBitmap takes.
    const uint8_t* rows_of(BitmapGlyph g) const { return bits + g.first_byte; }

    /// Whether a pixel of the glyph's cell, counted from its lower left corner, is inked.
    bool covers(BitmapGlyph g, int x, int y) const;

    /// The width of the longest line.
    int length(std::string_view text) const;
};

struct StrokePoint {
    float x, y;
};

/// A line strip.
struct Stroke {
    uint16_t first_point, point_count;
};

struct StrokeGlyph {
    float width = 0;
    uint16_t first_stroke = 0, stroke_count = 0;
};

struct StrokeFont {
    float height;
    std::span<const StrokeGlyph> glyphs;
    std::span<const Stroke> strokes;
    std::span<const StrokePoint> points;

    /// By ASCII code. A character that the font lacks has no width and no strokes.
    StrokeGlyph glyph(int character) const;

    std::span<const Stroke> strokes_of(StrokeGlyph g) const {
        return strokes.subspan(g.first_stroke, g.stroke_count);
    }
    std::span<const StrokePoint> points_of(Stroke s) const {
        return points.subspan(s.first_point, s.point_count);
    }

    /// The width of the longest line.
    float length(std::string_view text) const;
};

/// The font behind a handle such as GLUT_BITMAP_8_BY_13; null for any other value.
const BitmapFont* find_bitmap_font(const void* handle);
const StrokeFont* find_stroke_font(const void* handle);

}  // namespace chalk::glut
