// What a program can say about a vertex (OpenGL 1.5, section 2.7). Each attribute is four floats.
#pragma once

#include <array>

#include "chalk/vector.h"
#include "raster/texture.h"

namespace chalk {

/// The parts of a material. Shininess is one number; the colour indexes are ambient, diffuse and specular.
namespace material {
enum : int { emission, ambient, diffuse, specular, shininess, color_indexes, count };
}

enum Face { kFront, kBack };

namespace attribute {
enum : int {
    position,
    color,
    normal,
    tex_coord,
    secondary_color = tex_coord + kTextureUnits,
    fog_coord,
    index,
    edge_flag,
    first_material,  ///< glMaterial may be called between vertices, so materials are attributes too
    count = first_material + 2 * material::count
};

constexpr int of_material(int face, int part) { return first_material + face * material::count + part; }
}  // namespace attribute

/// A set of attributes, one bit each.
using AttributeSet = unsigned;

using Attributes = std::array<Vec4f, attribute::count>;

constexpr Attributes initial_attributes() {
    Attributes values{};
    values.fill({0, 0, 0, 1});
    values[attribute::color] = {1, 1, 1, 1};
    values[attribute::normal].z = values[attribute::index].x = values[attribute::edge_flag].x = 1;
    for (const int face : {kFront, kBack}) {
        values[attribute::of_material(face, material::ambient)] = {0.2F, 0.2F, 0.2F, 1};
        values[attribute::of_material(face, material::diffuse)] = {0.8F, 0.8F, 0.8F, 1};
        values[attribute::of_material(face, material::color_indexes)] = {0, 1, 1, 1};
    }
    return values;
}

}  // namespace chalk
