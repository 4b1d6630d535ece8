// The flat-faced shapes. A face lists its corners counterclockwise, as seen from outside.
#include <cmath>
#include <numbers>

#include "chalk/elementary.h"
#include "glut/shapes/shapes.h"

namespace chalk::glut {
namespace {

using Face = std::vector<int>;

struct Polyhedron {
    std::vector<Vec3d> corners;
    std::vector<Face> faces;

    /// As long as the parallelogram on the face's first two edges is large.
    Vec3d raw_normal(const Face& face) const {
        return cross(corners[face[1]] - corners[face[0]], corners[face[2]] - corners[face[1]]);
    }
    Vec3d unit_normal(const Face& face) const { return normalized(raw_normal(face)); }
};

struct Placement {
    Vec3d centre;
    double scale = 1;
};

void add_face(Mesh& mesh, Style style, const Polyhedron& solid, const Face& face, Vec3d normal,
              const Placement& placement = {}) {
    std::vector<MeshVertex> outline;
    outline.reserve(face.size());
    for (const int corner : face) {
        outline.emplace_back(placement.centre + placement.scale * solid.corners[corner], normal);
    }
    if (style == Style::wire) return mesh.add_line(GL_LINE_LOOP, outline);

    const GLuint first = mesh.add_vertices(outline), last = first + face.size() - 1;
    mesh.add_triangle(first, first + 1, first + 2);
    if (face.size() >= 4) mesh.add_triangle(first, first + 2, last);
    if (face.size() == 5) mesh.add_triangle(last, first + 2, first + 3);
}

void add_faces(Mesh& mesh, Style style, const Polyhedron& solid, const Placement& placement) {
    for (const Face& face : solid.faces)
        add_face(mesh, style, solid, face, solid.unit_normal(face), placement);
}

Mesh mesh_of(Style style, const Polyhedron& solid, double scale = 1) {
    Mesh mesh;
    add_faces(mesh, style, solid, {.centre = {}, .scale = scale});
    return mesh;
}

/// Inscribed in the unit sphere, with a corner on the x axis.
Polyhedron tetrahedron() {
    const double x = -1.0 / 3, y = std::sqrt(2.0) / 3, z = std::sqrt(6.0) / 3;
    return {{{1, 0, 0}, {x, 2 * y, 0}, {x, -y, z}, {x, -y, -z}},
            {{1, 3, 2}, {0, 2, 3}, {0, 3, 1}, {0, 1, 2}}};
}

void add_sponge(Mesh& mesh, Style style, const Polyhedron& cell, int levels, const Placement& placement) {
    if (levels == 0) return add_faces(mesh, style, cell, placement);
    const double half = placement.scale / 2;
    for (const Vec3d corner : cell.corners) {
        add_sponge(mesh, style, cell, levels - 1, {placement.centre + half * corner, half});
    }
}

}  // namespace

Mesh cube_mesh(Style style, double size) {
    const Polyhedron cube{
        {{1, 1, 1}, {-1, 1, 1}, {-1, -1, 1}, {1, -1, 1}, {1, 1, -1}, {-1, 1, -1}, {-1, -1, -1}, {1, -1, -1}},
        {{0, 1, 2, 3}, {0, 3, 7, 4}, {0, 4, 5, 1}, {1, 5, 6, 2}, {6, 7, 3, 2}, {7, 6, 5, 4}}};
    return mesh_of(style, cube, size / 2);
}

Mesh tetrahedron_mesh(Style style) { return mesh_of(style, tetrahedron()); }

Mesh sponge_mesh(Style style, int levels, double x, double y, double z, double scale) {
    Mesh mesh;
    if (levels >= 0) add_sponge(mesh, style, tetrahedron(), levels, {{x, y, z}, scale});
    return mesh;
}

Mesh octahedron_mesh(Style style) {
    const Polyhedron octahedron{
        {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}},
        {{0, 2, 4}, {0, 5, 2}, {0, 4, 3}, {0, 3, 5}, {1, 4, 2}, {1, 2, 5}, {1, 3, 4}, {1, 5, 3}}};
    return mesh_of(style, octahedron);
}

/// The corners of a cube, and of three golden rectangles in the coordinate planes.
Mesh dodecahedron_mesh(Style style) {
    constexpr double a = std::numbers::phi, b = 1 / a;
    // clang-format off
    const Polyhedron dodecahedron{
        {{1, 1, 1},  {-1, 1, 1},  {-1, -1, 1},  {1, -1, 1},
         {1, 1, -1}, {-1, 1, -1}, {-1, -1, -1}, {1, -1, -1},
         {0, a, b},  {0, a, -b},  {0, -a, b},   {0, -a, -b},
         {b, 0, a},  {-b, 0, a},  {b, 0, -a},   {-b, 0, -a},
         {a, b, 0},  {a, -b, 0},  {-a, b, 0},   {-a, -b, 0}},
        {{8, 1, 13, 12, 0},  {9, 4, 14, 15, 5},  {10, 3, 12, 13, 2}, {11, 6, 15, 14, 7},
         {12, 3, 17, 16, 0}, {13, 1, 18, 19, 2}, {14, 4, 16, 17, 7}, {15, 6, 19, 18, 5},
         {16, 4, 9, 8, 0},   {17, 3, 10, 11, 7}, {18, 1, 8, 9, 5},   {19, 6, 11, 10, 2}}};
    // clang-format on
    return mesh_of(style, dodecahedron);
}

/// Two poles on the x axis, and two pentagons between them.
Mesh icosahedron_mesh(Style style) {
    // clang-format off
    Polyhedron solid{
        {{1, 0, 0}},
        {{0, 1, 2},   {0, 2, 3},   {0, 3, 4},   {0, 4, 5},  {0, 5, 1},
         {1, 8, 2},   {2, 9, 3},   {3, 10, 4},  {4, 6, 5},  {5, 7, 1},
         {1, 7, 8},   {2, 8, 9},   {3, 9, 10},  {4, 10, 6}, {5, 6, 7},
         {11, 7, 6},  {11, 8, 7},  {11, 9, 8},  {11, 10, 9}, {11, 6, 10}}};
    // clang-format on
    const double x = 1 / std::sqrt(5.0);
    for (const double side : {1, -1}) {
        for (int i = 0; i < 5; ++i) {
            const auto angle = elementary::sine_cosine_step(side > 0 ? i : i + 1, 5);
            solid.corners.push_back(side * x * Vec3d{1, 2 * angle.cosine, 2 * angle.sine});
        }
    }
    solid.corners.push_back({-1, 0, 0});

    // freeglut's normals are 0.96 long. Unit ones would light the shape visibly brighter.
    Mesh mesh;
    for (const Face& face : solid.faces) add_face(mesh, style, solid, face, solid.raw_normal(face));
    return mesh;
}

Mesh rhombic_dodecahedron_mesh(Style style) {
    constexpr double r = std::numbers::sqrt2 / 2;
    // clang-format off
    const Polyhedron solid{
        {{r, 0, 0.5},  {0, r, 0.5},  {-r, 0, 0.5},  {0, -r, 0.5},
         {r, r, 0},    {-r, r, 0},   {-r, -r, 0},   {r, -r, 0},
         {r, 0, -0.5}, {0, r, -0.5}, {-r, 0, -0.5}, {0, -r, -0.5},
         {0, 0, 1},    {0, 0, -1}},
        {{12, 0, 4, 1}, {12, 1, 5, 2},  {12, 2, 6, 3},   {12, 3, 7, 0},
         {4, 9, 5, 1},  {5, 10, 6, 2},  {6, 11, 7, 3},   {7, 8, 4, 0},
         {4, 8, 13, 9}, {5, 9, 13, 10}, {6, 10, 13, 11}, {7, 11, 13, 8}}};
    // clang-format on

    // In freeglut only the four upright faces have unit normals; the others' are 0.71 long.
    Mesh mesh;
    for (const Face& face : solid.faces) {
        const Vec3d normal = solid.raw_normal(face);
        add_face(mesh, style, solid, face, normal.z == 0 ? normalized(normal) : normal);
    }
    return mesh;
}

}  // namespace chalk::glut
