// The state that turns vertices into primitives in the window (OpenGL 1.5, chapter 2).
#pragma once

#include <GL/gl.h>

#include <array>

#include "chalk/matrix.h"
#include "pipeline/attributes.h"
#include "raster/fragment_state.h"

namespace chalk {

inline constexpr int kMaxLights = 8;
inline constexpr int kMaxClipPlanes = 6;

/// Positions and directions are in eye coordinates.
struct Light {
    Vec4f ambient{0, 0, 0, 1}, diffuse{0, 0, 0, 1}, specular{0, 0, 0, 1};
    Vec4f position{0, 0, 1, 0};
    Vec3f spot_direction{0, 0, -1};
    float spot_exponent = 0;
    float spot_cutoff = 180;
    float spot_cosine = -1;
    Vec3f attenuation{1, 0, 0};  ///< constant, linear and quadratic
};

struct LightingState {
    bool enabled = false;
    unsigned enabled_lights = 0;  ///< one bit each
    std::array<Light, kMaxLights> lights{{{.diffuse = {1, 1, 1, 1}, .specular = {1, 1, 1, 1}}}};
    Vec4f ambient{0.2F, 0.2F, 0.2F, 1};
    bool local_viewer = false;
    bool two_sided = false;
    GLenum color_control = GL_SINGLE_COLOR;
    GLenum shade_model = GL_SMOOTH;

    bool color_material = false;
    GLenum color_material_face = GL_FRONT_AND_BACK;
    GLenum color_material_parameter = GL_AMBIENT_AND_DIFFUSE;
    AttributeSet follows_color = 0;  ///< the material attributes that those three name
};

struct TransformState {
    GLenum matrix_mode = GL_MODELVIEW;
    std::array<Vec4d, kMaxClipPlanes> clip_planes{};  ///< in eye coordinates
    unsigned enabled_clip_planes = 0;
    bool normalize = false;
    bool rescale_normal = false;
};

struct ViewportState {
    int x = 0, y = 0, width = 0, height = 0;
    double near_depth = 0, far_depth = 1;

    /// Window coordinates are normalised ones times scale() plus centre().
    Vec3d scale() const { return {width / 2.0, height / 2.0, (far_depth - near_depth) / 2}; }
    Vec3d centre() const { return {x + width / 2.0, y + height / 2.0, (far_depth + near_depth) / 2}; }

    /// In pixels, with the clip-space w.
    Vec4d to_window(const Vec4d& clip) const {
        const Vec3d normalised = clip.xyz() / clip.w;
        return {normalised.x * scale().x + centre().x, normalised.y * scale().y + centre().y,
                normalised.z * scale().z + centre().z, clip.w};
    }
};

struct PolygonState {
    bool culling = false;
    GLenum cull_face = GL_BACK;
    GLenum front_face = GL_CCW;
    std::array<GLenum, 2> modes{GL_FILL, GL_FILL};  ///< by Face
    bool smooth = false;
    bool stippled = false;
    PolygonOffset offset;
    bool offsets_fill = false, offsets_lines = false, offsets_points = false;

    /// Whether each polygon is either filled or culled.
    bool only_fills() const {
        return (modes[kFront] == GL_FILL || culls(kFront)) && (modes[kBack] == GL_FILL || culls(kBack));
    }
    bool culls(Face face) const { return culling && cull_face != (face == kFront ? GL_BACK : GL_FRONT); }
    /// A polygon with no area counts as facing away.
    Face face_of(int64_t area) const { return (front_face == GL_CCW ? area > 0 : area < 0) ? kFront : kBack; }
};

/// How one unit makes its texture coordinates. The arrays go s, t, r, q.
struct TexGenState {
    unsigned enabled = 0;  ///< one bit each
    std::array<GLenum, 4> modes{GL_EYE_LINEAR, GL_EYE_LINEAR, GL_EYE_LINEAR, GL_EYE_LINEAR};
    std::array<Vec4f, 4> object_planes{{{1, 0, 0, 0}, {0, 1, 0, 0}}};
    std::array<Vec4f, 4> eye_planes = object_planes;
};

struct GeometryState {
    Mat4f modelview, projection;
    std::array<Mat4f, kTextureUnits> texture_matrices;
    TransformState transform;
    ViewportState viewport;
    LightingState lighting;
    PolygonState polygon;
    std::array<TexGenState, kTextureUnits> tex_gen;

    /// A plane given in object coordinates. Under a modelview matrix with no inverse, it stays as it is.
    Vec4d plane_in_eye_coordinates(const Vec4d& plane) const {
        return plane * inverse(matrix_cast<double>(modelview)).value_or(Mat4d{});
    }
};

}  // namespace chalk
