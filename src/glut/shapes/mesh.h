// A GLUT shape as vertex arrays: triangles for the solid form, lines for the wire one.
#pragma once

#include <GL/gl.h>

#include <span>
#include <vector>

#include "chalk/vector.h"

namespace chalk::glut {

enum class Style { solid, wire };

/// Laid out as glInterleavedArrays takes GL_T2F_N3F_V3F.
struct MeshVertex {
    float s = 0, t = 0;
    Vec3f normal, position;

    MeshVertex(Vec3d at, Vec3d facing)
        : normal{float(facing.x), float(facing.y), float(facing.z)},
          position{float(at.x), float(at.y), float(at.z)} {}
};

class Mesh {
public:
    /// Returns the index of the first.
    GLuint add_vertices(std::span<const MeshVertex> vertices);

    /// Under flat shading the last corner gives the colour.
    void add_triangle(GLuint a, GLuint b, GLuint c) { triangles_.insert(triangles_.end(), {a, b, c}); }

    /// `mode` is GL_LINE_STRIP or GL_LINE_LOOP.
    void add_line(GLenum mode, std::span<const MeshVertex> vertices);

    /// Without this the program's current texture coordinates apply.
    void use_texture_coordinates() { textured_ = true; }

    size_t size_in_bytes() const;
    void draw() const;

private:
    struct Line {
        GLenum mode;
        GLint first;
        GLsizei count;
    };

    void draw_normals() const;

    std::vector<MeshVertex> vertices_;
    std::vector<GLuint> triangles_;
    std::vector<Line> lines_;
    bool textured_ = false;
};

}  // namespace chalk::glut
