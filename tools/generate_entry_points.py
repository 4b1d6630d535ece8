#!/usr/bin/env python3
"""Writes libGL's exported functions, and its tables of function and constant names.

Each exported function only converts its arguments, so that all the variants of a command (glLighti,
glLightfv, ...) arrive at one function in src/context/api. src/context/entry.h does the rest."""
import re
from dataclasses import dataclass, field

from registry import EXTENSIONS, Command, Parameter, Registry, write_or_check

# Section 5.4 of the specification: these run at once, even while a display list is being made.
NEVER_LISTED = re.compile(
    r"gl(Get|Is|Gen|Delete|Are|NewList|EndList|FeedbackBuffer|SelectBuffer|RenderMode|.*Pointer"
    r"|InterleavedArrays|.*Client|ReadPixels|PixelStore|Flush|Finish|(Bind|Map|Unmap)?Buffer)")
# These come down to glBegin, vertices, attributes and glEnd, which a list stores in its own way.
MAKES_VERTICES = re.compile(r"gl(Material|Rect|ArrayElement|(Multi)?Draw(Arrays|Elements|RangeElements))")
ALLOWED_IN_BEGIN = re.compile(r"gl(EvalCoord|EvalPoint|CallList)")
# Queued vertices have already been read from the arrays.
CLIENT_STATE = re.compile(r"gl(.*Pointer(EXT)?$|InterleavedArrays|.*ClientState|PixelStore|GetError)")
KEEPS_FRAGMENT_STATE = re.compile(
    r"gl(Get|Is|.*Matrix|LoadIdentity|Rotate|Scale|Translate|Ortho|Frustum|Light[fi]|RasterPos"
    r"|WindowPos|Bitmap|(Read|Draw|Copy)Pixels|Flush|Finish|Clear|Eval|Map[12G]|ListBase|ClipPlane"
    r"|ColorMaterial|CullFace|FrontFace|PolygonMode|.*Names?$|.*Buffer(Sub)?Data|BindBuffer)")

TYPE = r"(?:b|s|i|f|d|ub|us|ui)"
ATTRIBUTES = {"Color": "color", "SecondaryColor": "secondary_color", "Normal": "normal",
              "TexCoord": "tex_coord", "FogCoord": "fog_coord", "Index": "index", "EdgeFlag": "edge_flag"}
FRACTIONS = {"Color", "SecondaryColor", "Normal"}


@dataclass(frozen=True)
class Argument:
    type: str
    name: str
    value: str


@dataclass
class Route:
    """How an exported function reaches the function that does the work."""
    function: str
    arguments: list[Argument]
    needs: list[str] = field(default_factory=list)  # pointers that must not be null
    answer_to: str | None = None


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[a-z])(?=\dD)", "_", name.removeprefix("gl")).lower()


def as_given(parameters: tuple[Parameter, ...]) -> list[Argument]:
    return [Argument(p.type, p.name, p.name) for p in parameters]


def widened(parameters: tuple[Parameter, ...]) -> list[Argument]:
    return [Argument(p.type.replace("GLfloat", "GLdouble"), p.name, p.name) for p in parameters]


def vector_route(command: Command) -> Route | None:
    """glVertex2i, glColor4ubv and the like, which all give up to four numbers."""
    stems = "|".join(["Vertex", "MultiTexCoord", "RasterPos", "WindowPos", "EvalCoord", *ATTRIBUTES])
    match = re.fullmatch(rf"gl({stems})(\d?){TYPE}?(v?)", command.name)
    if not match:
        return None
    stem, count = match[1], int(match[2] or 1)
    leading = command.parameters[:1] if stem == "MultiTexCoord" else ()
    names = [p.name for p in command.parameters[len(leading):]]
    values = [f"{names[0]}[{i}]" for i in range(count)] if match[3] else names
    values = [f"{'as_fraction' if stem in FRACTIONS else 'as_float'}({value})" for value in values]
    vector = "Vec4f{" + ", ".join(values + ["0", "0", "0", "1"][count:]) + "}"
    function = f"attribute::{ATTRIBUTES[stem]}" if stem in ATTRIBUTES else snake_case(stem)
    return Route(function + (match[2] if stem == "EvalCoord" else ""),
                 [*as_given(leading), Argument("Vec4f", "value", vector)], names if match[3] else [])


def image_route(command: Command) -> Route | None:
    """The commands for textures of one, two and three dimensions share a function."""
    match = re.fullmatch(r"gl(Copy|Compressed|)Tex(Sub|)Image(\d)D", command.name)
    if not match:
        return None
    given = {p.name for p in command.parameters}

    def listed(names: str, default: str) -> str:
        return ", ".join(name if name in given else default for name in names.split())

    size = listed("width height depth", "1")
    arguments = [Argument("int", "dimensions", match[3]), *as_given(command.parameters[:2])]
    if match[1] == "Compressed":
        given_format = "format" if match[2] else "internalformat"
        return Route("compressed_tex_image", [Argument("GLenum", "format", given_format)])
    if match[2]:
        offset = listed("xoffset yoffset zoffset", "0")
        arguments.append(Argument("Triple", "offset", f"Triple{{{offset}}}"))
    else:
        arguments += [Argument("GLint", "internal_format", "internalformat"),
                      Argument("GLint", "border", "border")]
    if match[1]:
        arguments += [Argument("GLint", "x", "x"), Argument("GLint", "y", "y"),
                      Argument("Triple", "size", f"Triple{{{size}}}")]
    else:
        arguments.append(client_image(f"{size}", "format, type, pixels", match[3] == "3"))
    return Route(snake_case(command.name[:-2]), arguments)


def client_image(size: str, rest: str, is_volume: bool = False) -> Argument:
    volume = ", true" if is_volume else ""
    return Argument("const ClientImage&", "image", f"ClientImage({{{size}}}, {rest}{volume})")


def numbers(name: str, count: str) -> Argument:
    return Argument("const Numbers&", name, f"Numbers({name}, {count})")


def special_route(command: Command) -> Route | None:
    """The commands that read a program's memory, each in its own way."""
    name, parameters = command.name, command.parameters
    if name == "glDrawPixels":
        return Route("draw_pixels", [client_image("width, height, 1", "format, type, pixels")])
    if name == "glBitmap":
        return Route("bitmap", [client_image("width, height, 1", "GL_COLOR_INDEX, GL_BITMAP, bitmap"),
                                *as_given(parameters[2:6])])
    if name == "glPolygonStipple":
        return Route("polygon_stipple", [client_image("32, 32, 1", "GL_COLOR_INDEX, GL_BITMAP, mask")],
                     ["mask"])
    if name == "glCallLists":
        return Route("call_lists", [Argument("const Numbers&", "lists", "Numbers(lists, type, n)")])
    if name == "glClipPlane":
        return Route("clip_plane", [*as_given(parameters[:1]), numbers("equation", "4")], ["equation"])
    if name == "glPrioritizeTextures":
        return Route("prioritize_textures", [numbers("textures", "n"), numbers("priorities", "n")])
    if re.fullmatch(r"glPixelMap\w+v", name):
        return Route("pixel_map", [*as_given(parameters[:1]), numbers("values", "mapsize")])
    if match := re.fullmatch(r"glMap([12])[fd]", name):
        axes = ("{u1, u2, stride, order}, {}" if match[1] == "1"
                else "{u1, u2, ustride, uorder}, {v1, v2, vstride, vorder}")
        points = f"ControlPoints({match[1]}, target, {axes}, points)"
        return Route("map", [Argument("const ControlPoints&", "points", points)], ["points"])
    if match := re.fullmatch(rf"glRect{TYPE}(v?)", name):
        values = ["v1[0]", "v1[1]", "v2[0]", "v2[1]"] if match[1] else ["x1", "y1", "x2", "y2"]
        return Route("rect", [Argument("float", corner, f"as_float({value})")
                              for corner, value in zip(["x1", "y1", "x2", "y2"], values)],
                     ["v1", "v2"] if match[1] else [])
    if match := re.fullmatch(r"gl(Load|Mult)(Transpose|)Matrix[fd]", name):
        matrix = "transposed(Mat4f::from_array(m))" if match[2] else "Mat4f::from_array(m)"
        return Route(f"{match[1].lower()}_matrix", [Argument("const Mat4f&", "matrix", matrix)], ["m"])
    return None


def family_route(command: Command) -> Route:
    """Commands that differ only in the type of their numbers, and all the plain ones."""
    name, parameters = command.name, command.parameters
    families = "Light(?:Model)?|Material|Fog|Tex(?:Env|Gen|Parameter)|PointParameter|Pixel(?:Store|Transfer)"
    if match := re.fullmatch(rf"gl({families}){TYPE}(v?)", name):
        last = parameters[-1].name
        values = Argument("const Values&", "values", f"Values({'pname, ' if match[2] else ''}{last})")
        return Route(snake_case(match[1]), [*as_given(parameters[:-1]), values], [last] if match[2] else [])
    queries = rf"gl(Get)(?:Boolean|Integer|Float|Double)v|gl(Get\w+?)(?:{TYPE}v|(?<=ClipPlane))"
    if match := re.fullmatch(queries, name):
        last = parameters[-1].name
        return Route(snake_case(match[1] or match[2]), as_given(parameters[:-1]), [last], answer_to=last)
    if match := re.fullmatch(r"gl(Rotate|Scale|Translate|MapGrid\d)[fd]", name):
        return Route(snake_case(match[1]), widened(parameters))
    if name.endswith("PointerEXT"):
        return Route(snake_case(name[:-3]), as_given(tuple(p for p in parameters if p.name != "count")))
    return Route(snake_case(name), as_given(parameters))


def manner(name: str) -> str:
    if MAKES_VERTICES.match(name) or name in ("glBegin", "glEnd") or name.startswith("glMultiTexCoord"):
        return "makes_vertices"
    kinds = [(ALLOWED_IN_BEGIN, "allowed_in_begin"), (CLIENT_STATE, "client_state"),
             (KEEPS_FRAGMENT_STATE, "keeps_fragment_state")]
    return next((kind for pattern, kind in kinds if pattern.match(name)), "changes_state")


class EntryWriter:
    def __init__(self) -> None:
        self.declarations: dict[str, str] = {}

    def body(self, command: Command, route: Route) -> str:
        name = command.name
        values = [argument.value for argument in route.arguments]
        if route.function.startswith("attribute::"):
            return f'set_attribute("{name}", {route.function}, {values[0]});'
        if route.function in ("vertex", "begin", "end"):
            return f"enter_{route.function}(" + ", ".join([f'"{name}"', *values]) + ");"
        result = "Answer" if route.answer_to else command.result
        signature = ", ".join(["Context& context", *(f"{a.type} {a.name}" for a in route.arguments)])
        self.declarations.setdefault(route.function, f"{result} {route.function}({signature});\n")
        is_listed = not NEVER_LISTED.match(name) and manner(name) != "makes_vertices"
        arguments = ", ".join([f'call("{name}", Manner::{manner(name)})', f"api::{route.function}", *values])
        entry = f"{'enter_listed' if is_listed else 'enter'}({arguments})"
        return f"{entry}.write_to({route.answer_to});" if route.answer_to else f"return {entry};"

    def definition(self, command: Command) -> str:
        route = (vector_route(command) or image_route(command) or special_route(command)
                 or family_route(command))
        checks = "".join(f'    if (!{pointer}) return refuse_null("{command.name}", "{pointer}");\n'
                         for pointer in route.needs)
        body = self.body(command, route)
        used = re.findall(r"\w+", body)
        signature = ", ".join(f"{p.type} {p.name}" if p.name in used else f"{p.type} /*{p.name}*/"
                              for p in command.parameters)
        return f"{command.result} {command.name}({signature}) {{\n{checks}    {body}\n}}\n"


def alias(command: Command, original: str) -> str:
    return f'{command.result} {command.name}({command.signature()}) __attribute__((alias("{original}")));\n'


def original_of(command: Command) -> str:
    """The registry does not call EXT_texture_object's functions aliases, though they are the same."""
    is_about_names = re.fullmatch(r"gl(Are|Delete|Gen|Is)Texture\w*EXT", command.name)
    return command.name.removesuffix("EXT") if is_about_names else command.alias or ""


def is_bit_of_mask(name: str) -> bool:
    return bool(re.search(r"(_BIT|_ATTRIB_BITS)(_ARB|_EXT)?$", name))


def api_header(declarations: dict[str, str]) -> str:
    return f"""\
// The functions that do the work of the entry points. They are defined in api/, by topic.
#pragma once

#include "context/arguments.h"
#include "context/context.h"

namespace chalk::api {{

{"".join(declarations[name] for name in sorted(declarations))}
}}  // namespace chalk::api
"""


def entry_points(definitions: str, names: list[str]) -> str:
    rows = "".join(f'        {{"{name}", reinterpret_cast<void (*)()>({name})}},\n' for name in sorted(names))
    return f"""\
#include "context/entry.h"
#include "context/generated_api.h"
#include "context/names.h"

#if !defined(__clang__)
#pragma GCC diagnostic ignored "-Wattribute-alias"
#endif

using namespace chalk;

extern "C" {{

{definitions}
}}

std::span<const NamedFunction> chalk::functions_by_name() {{
    static const NamedFunction kFunctions[] = {{
{rows}    }};
    return kFunctions;
}}
"""


def name_tables(registry: Registry) -> str:
    enums: dict[int, str] = {}
    for name in (name for feature in registry.supported_features() for name in feature.enums):
        if not is_bit_of_mask(name):
            enums.setdefault(int(registry.enums[name], 0), name)
    rows = "".join(f'        {{{value:#06x}, "{enums[value]}"}},\n' for value in sorted(enums) if value > 255)
    extensions = "\n".join(f'        "{name} "' for name in EXTENSIONS)
    return f"""\
#include "context/names.h"

std::span<const chalk::NamedEnum> chalk::enums_by_value() {{
    static constexpr NamedEnum kEnums[] = {{
{rows}    }};
    return kEnums;
}}

const char* chalk::extension_names() {{
    return
{extensions};
}}
"""


def main() -> None:
    registry = Registry()
    names = list(dict.fromkeys(name for part in registry.supported_features() for name in part.commands))
    writer = EntryWriter()
    definitions = ""
    for command in (registry.commands[name] for name in names):
        original = original_of(command)
        definitions += alias(command, original) if original in names else writer.definition(command)

    banner = registry.banner(__file__)
    write_or_check({"src/context/generated_api.h": banner + api_header(writer.declarations),
                    "src/context/generated_entry_points.cpp": banner + entry_points(definitions, names),
                    "src/context/generated_names.cpp": banner + name_tables(registry)})


if __name__ == "__main__":
    main()
