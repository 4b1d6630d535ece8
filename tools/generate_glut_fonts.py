#!/usr/bin/env python3
"""Writes GLUT's glyphs, in the forms that src/glut/text/fonts.h declares.

The source is the font tables that Debian's freeglut library exports. Its bitmap fonts are X11 fonts, but
reading its copies guarantees the same pixels and the same spacing. Needs libglut3.12, and xfonts-base and
xfonts-75dpi for their notices."""
import ctypes
import textwrap
from collections.abc import Iterable
from ctypes import POINTER, c_char_p, c_float, c_int, c_ubyte

from notices import freeglut_notice, notice
from registry import write_or_check

BITMAP_FONTS = ["Fixed8x13", "Fixed9x15", "Helvetica10", "Helvetica12", "Helvetica18", "TimesRoman10",
                "TimesRoman24"]
STROKE_FONTS = ["Roman", "MonoRoman"]


class BitmapFont(ctypes.Structure):
    """A character is its width, then `height` rows from the bottom up, each padded to whole bytes."""
    _fields_ = [("name", c_char_p), ("count", c_int), ("height", c_int),
                ("characters", POINTER(POINTER(c_ubyte))), ("x_origin", c_float), ("y_origin", c_float)]


class Stroke(ctypes.Structure):
    _fields_ = [("count", c_int), ("points", POINTER(c_float * 2))]


class StrokeCharacter(ctypes.Structure):
    _fields_ = [("advance", c_float), ("count", c_int), ("strokes", POINTER(Stroke))]


class StrokeFont(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("count", c_int), ("height", c_float),
                ("characters", POINTER(POINTER(StrokeCharacter)))]


def array(kind: str, name: str, items: Iterable[object]) -> str:
    body = textwrap.fill(" ".join(f"{item}," for item in items), 110, initial_indent="    ",
                         subsequent_indent="    ")
    return f"constexpr {kind} {name}[] = {{\n{body}\n}};\n"


def braces(*fields: object) -> str:
    return "{" + ",".join(map(str, fields)) + "}"


def bitmap_font(name: str, font: BitmapFont) -> str:
    bits: list[int] = []
    glyphs = [braces()]
    for code in range(1, 256):
        character = font.characters[code]
        width = character[0]
        row_size = (width + 7) // 8
        rows = [character[1 + y * row_size:1 + (y + 1) * row_size] for y in range(font.height)]
        inked = [y for y, row in enumerate(rows) if any(row)]
        bottom, top = (inked[0], inked[-1] + 1) if inked else (0, 0)
        glyphs.append(braces(width, bottom, top - bottom, len(bits)))
        bits += [byte for row in rows[bottom:top] for byte in row]
    return (f"// {font.name.decode()}\n"
            + array("uint8_t", f"k{name}Bits", bits) + array("BitmapGlyph", f"k{name}Glyphs", glyphs)
            + f"constexpr BitmapFont k{name}{{{font.height}, {font.x_origin:.0f}, {font.y_origin:.0f}, "
            + f"k{name}Glyphs, k{name}Bits}};\n")


def stroke_font(name: str, font: StrokeFont) -> str:
    points: list[str] = []
    strokes: list[str] = []
    glyphs = []
    for code in range(font.count):
        character = font.characters[code].contents if font.characters[code] else StrokeCharacter()
        glyphs.append(braces(f"{character.advance:.7g}", len(strokes), character.count))
        for stroke in character.strokes[:character.count]:
            strokes.append(braces(len(points), stroke.count))
            points += [braces(f"{x:.7g}", f"{y:.7g}") for x, y in stroke.points[:stroke.count]]
    return (array("StrokePoint", f"k{name}Points", points) + array("Stroke", f"k{name}Strokes", strokes)
            + array("StrokeGlyph", f"k{name}Glyphs", glyphs)
            + f"constexpr StrokeFont k{name}{{{font.height:.7g}, k{name}Glyphs, k{name}Strokes, "
            + f"k{name}Points}};\n")


def header(notices: str, fonts: Iterable[str]) -> str:
    return ("// Written by tools/generate_glut_fonts.py, from the font tables of freeglut 3.4. Do not edit.\n"
            f'//\n{notices}\n#pragma once\n\n#include "glut/text/fonts.h"\n\n'
            "namespace chalk::glut::font_data {\n\n" + "\n".join(fonts)
            + "\n}  // namespace chalk::glut::font_data\n")


def main() -> None:
    freeglut = ctypes.CDLL("libglut.so.3.12")
    bitmap_notices = "\n//\n".join([
        freeglut_notice(), "// The fixed fonts are X11's font-misc-misc:",
        notice("xfonts-base", '"Public domain font.', 'enjoy."'),
        "// Helvetica and Times are X11's font-adobe-75dpi:",
        notice("xfonts-75dpi", "Copyright 1984-1989", "implied warranty.")])
    write_or_check({
        "src/glut/text/generated_bitmap_fonts.h": header(bitmap_notices, (
            bitmap_font(name, BitmapFont.in_dll(freeglut, f"fgFont{name}")) for name in BITMAP_FONTS)),
        "src/glut/text/generated_stroke_fonts.h": header(freeglut_notice(), (
            stroke_font(name, StrokeFont.in_dll(freeglut, f"fgStroke{name}")) for name in STROKE_FONTS)),
    })


if __name__ == "__main__":
    main()
