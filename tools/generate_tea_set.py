#!/usr/bin/env python3
"""Writes the Bezier control points of the teapot, teacup and teaspoon. Run it under xvfb-run.

Debian's freeglut draws a wire piece as a 10 x 10 grid on each bicubic patch, and leaves its vertex array
behind. Four points along a cubic determine it, so every third grid point gives back the control points."""
import ctypes
import math
from collections.abc import Sequence

from notices import freeglut_notice
from registry import write_or_check

Point = tuple[float, ...]

PATCH_COUNTS = {"Teapot": 32, "Teacup": 26, "Teaspoon": 16}
GRID = 10
SIZE = 2.0  # The size at which the teapot has Newell's own short decimals.
NOISE = 2e-5  # Points nearer than this differ only by freeglut's rounding.
GL_VERTEX_ARRAY_POINTER = 0x808E

# The inverse of the cubic Bernstein polynomials' values at 0, 1/3, 2/3 and 1, in sixths.
CONTROL_FROM_CURVE = [(6, 0, 0, 0), (-5, 18, -9, 2), (2, -9, 18, -5), (0, 0, 0, 6)]


def curve_controls(on_curve: Sequence[Point]) -> list[Point]:
    return [tuple(sum(weight * point[axis] for weight, point in zip(weights, on_curve)) / 6
                  for axis in range(3)) for weights in CONTROL_FROM_CURVE]


def patch_controls(grid: Sequence[Point]) -> list[Point]:
    rows = [curve_controls(grid[GRID * u:GRID * (u + 1):3]) for u in range(0, GRID, 3)]
    columns = [curve_controls(column) for column in zip(*rows)]
    return [point for row in zip(*columns) for point in row]


def observed_grids(freeglut: ctypes.CDLL, piece: str) -> list[list[Point]]:
    freeglut[f"glutWire{piece}"](ctypes.c_double(SIZE))
    vertices = ctypes.POINTER(ctypes.c_float * 3)()
    ctypes.CDLL("libGL.so.1").glGetPointerv(GL_VERTEX_ARRAY_POINTER, ctypes.byref(vertices))
    return [[tuple(vertex) for vertex in vertices[patch * GRID**2:(patch + 1) * GRID**2]]
            for patch in range(PATCH_COUNTS[piece])]


def index_of(point: Point, points: list[Point]) -> int:
    """Adds the point if it is new. Patches that share their edges' points leave no cracks."""
    for index, known in enumerate(points):
        if math.dist(point, known) < NOISE:
            return index
    points.append(point)
    return len(points) - 1


def tables(piece: str, grids: list[list[Point]]) -> str:
    points: list[Point] = []
    patches = [[index_of(point, points) for point in patch_controls(grid)] for grid in grids]
    point_lines = "".join("    {" + ", ".join(f"{round(x, 5) + 0.0:g}" for x in point) + "},\n"
                          for point in points)
    patch_lines = "".join("    {" + ", ".join(map(str, patch)) + "},\n" for patch in patches)
    return (f"constexpr Vec3d k{piece}Points[] = {{\n{point_lines}}};\n"
            f"constexpr Patch k{piece}Patches[] = {{\n{patch_lines}}};\n")


def main() -> None:
    freeglut = ctypes.CDLL("libglut.so.3.12")
    freeglut.glutInit(ctypes.byref(ctypes.c_int(1)), (ctypes.c_char_p * 2)(b"generate_tea_set", None))
    freeglut.glutCreateWindow(b"tea set")
    pieces = "\n".join(tables(piece, observed_grids(freeglut, piece)) for piece in PATCH_COUNTS)
    write_or_check({"src/glut/shapes/generated_tea_set.h": f"""\
// Written by tools/generate_tea_set.py. Do not edit.
// Martin Newell's tea set (University of Utah, 1975), placed as freeglut 3.4 draws it.
//
{freeglut_notice()}
#pragma once

#include <array>
#include <cstdint>

#include "chalk/vector.h"

namespace chalk::glut::tea_set {{

/// The points are those of a piece of this size.
constexpr double kSize = {SIZE};

/// Four rows of four control points, as indices into the piece's points. Rows follow u, columns v.
using Patch = std::array<uint16_t, 16>;

{pieces}
}}  // namespace chalk::glut::tea_set
"""})


if __name__ == "__main__":
    main()
