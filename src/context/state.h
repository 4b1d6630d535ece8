// A context's state, in the groups that glPushAttrib saves (OpenGL 1.5, section 6.2).
#pragma once

#include <array>
#include <memory>

#include "context/pixels/transfer.h"
#include "context/texture_object.h"
#include "pipeline/geometry_state.h"
#include "raster/varyings.h"

namespace chalk {

struct ColorBufferState {
    AlphaTest alpha_test;
    BlendState blend;
    bool dither = true;  ///< with 8 bits a channel, it changes nothing
    bool index_logic_op = false, color_logic_op = false;
    GLenum logic_op = GL_COPY;
    uint32_t color_mask = ~0U;
    GLuint index_mask = ~0U;
    Vec4f clear_color{};
    float clear_index = 0;
    GLenum draw_buffer = GL_FRONT;
};

struct DepthBufferState {
    DepthTest test;
    double clear = 1;
};

struct StencilBufferState {
    StencilTest test;
    int clear = 0;
};

struct ScissorState {
    bool enabled = false;
    int x = 0, y = 0, width = 0, height = 0;

    /// What may be drawn on, under the test as it stands.
    Rect area() const {
        return enabled ? Rect::sized(x, y, width, height)
                       : Rect{0, 0, kMaxFramebufferSize, kMaxFramebufferSize};
    }
};

/// Hints are kept, and make no difference: everything is drawn the nicest way.
struct HintState {
    static constexpr std::array<GLenum, 7> kTargets = {
        GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT,
        GL_POLYGON_SMOOTH_HINT,         GL_FOG_HINT,          GL_GENERATE_MIPMAP_HINT,
        GL_TEXTURE_COMPRESSION_HINT};

    /// Null if `target` is no hint.
    GLenum* find(GLenum target) {
        const auto* found = std::find(kTargets.begin(), kTargets.end(), target);
        return found == kTargets.end() ? nullptr : &modes[found - kTargets.begin()];
    }

    std::array<GLenum, kTargets.size()> modes = {GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE,
                                                 GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE};
};

struct PixelModeState {
    PixelTransfer transfer;
    float zoom_x = 1, zoom_y = 1;
    GLenum read_buffer = GL_FRONT;
};

/// Nine maps of each dimension, in the order of their names from GL_MAP1_COLOR_4.
inline constexpr int kEvaluatorMaps = 9;

struct EvaluatorState {
    struct Grid {
        int steps = 1;
        float from = 0, to = 1;
    };

    std::array<unsigned, 2> enabled_maps{};  ///< for one dimension and for two, a bit for each map
    bool auto_normal = false;
    Grid grid1, grid2_u, grid2_v;
};

struct TextureUnit {
    unsigned enabled_targets = 0;  ///< a bit for each of kTextureTargets
    std::array<std::shared_ptr<TextureObject>, kTextureTargets.size()> bound;
    TextureEnvironment environment;
};

struct RasterPosition {
    RasterPosition() {
        varyings.fill({0, 0, 0, 1});
        varyings[varying::color] = {255, 255, 255, 255};
    }

    bool is_valid = true;
    Vec4f window{0, 0, 0, 1};  ///< in pixels, with the clip-space w
    Varyings varyings;
};

struct State {
    GeometryState geometry;
    RasterPosition raster;
    PointState point;
    LineState line;
    PolygonStipple polygon_stipple;
    int active_texture = 0;
    std::array<TextureUnit, kTextureUnits> texture_units;
    FogState fog;
    MultisampleState multisample;
    ScissorState scissor;
    StencilBufferState stencil;
    DepthBufferState depth;
    ColorBufferState color;
    Vec4f clear_accumulation{};
    PixelModeState pixel;
    EvaluatorState evaluators;
    HintState hints;
    GLuint list_base = 0;

    TextureUnit& active_unit() { return texture_units[active_texture]; }
    TexGenState& active_tex_gen() { return geometry.tex_gen[active_texture]; }
};

}  // namespace chalk
