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

/// A set of attributes, one bit each.
using AttributeSet = unsigned;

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

/// The attributes that glMaterial's first two arguments name; none if the second is wrong.
constexpr AttributeSet of_materials(GLenum faces, GLenum parameter) {
    AttributeSet parts = 0;
    if (parameter == GL_EMISSION) parts |= 1 << material::emission;
    if (parameter == GL_AMBIENT || parameter == GL_AMBIENT_AND_DIFFUSE) parts |= 1 << material::ambient;
    if (parameter == GL_DIFFUSE || parameter == GL_AMBIENT_AND_DIFFUSE) parts |= 1 << material::diffuse;
    if (parameter == GL_SPECULAR) parts |= 1 << material::specular;
    if (parameter == GL_SHININESS) parts |= 1 << material::shininess;
    if (parameter == GL_COLOR_INDEXES) parts |= 1 << material::color_indexes;
    return (faces != GL_BACK ? parts << of_material(kFront, 0) : 0) |
           (faces != GL_FRONT ? parts << of_material(kBack, 0) : 0);
}
}  // namespace attribute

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
