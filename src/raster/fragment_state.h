// The state that rasterization and the per-fragment operations read (OpenGL 1.5, chapters 3 and 4).
#pragma once

#include <GL/gl.h>

#include <array>
#include <atomic>
#include <memory>
#include <optional>
#include <vector>

#include "raster/fragment_observer.h"
#include "raster/framebuffer.h"
#include "raster/texture.h"

namespace chalk {

inline constexpr float kMaxPointSize = 255;
inline constexpr float kMaxLineWidth = 255;

struct PointState {
    float size = 1;
    bool smooth = false;
    float min_size = 0, max_size = kMaxPointSize, fade_threshold = 1;
    Vec3f attenuation{1, 0, 0};

    /// NaN becomes the smallest size.
    float clamped(float derived) const {
        return std::min({std::max(min_size, derived), max_size, kMaxPointSize});
    }
    bool is_attenuated() const { return attenuation != Vec3f{1, 0, 0}; }
};

struct LineState {
    float width = 1;
    bool smooth = false;
    bool stippled = false;
    int stipple_repeat = 1;
    uint16_t stipple_pattern = 0xFFFF;
};

/// Bit x of row y, both counted modulo 32 from the window's lower left corner.
using PolygonStipple = std::array<uint32_t, 32>;

struct PolygonOffset {
    float factor = 0, units = 0;

    /// In the depth buffer's own units, as the slopes are. The smallest difference that surely survives
    /// rounding is two of those.
    float amount(float slope_x, float slope_y) const {
        return factor * std::max(std::abs(slope_x), std::abs(slope_y)) + 2 * units;
    }
    friend bool operator==(const PolygonOffset&, const PolygonOffset&) = default;
};

struct FogState {
    bool enabled = false;
    bool color_sum = false;  ///< the specification keeps GL_COLOR_SUM in this attribute group
    GLenum mode = GL_EXP;
    GLenum source = GL_FRAGMENT_DEPTH;
    float density = 1, start = 0, end = 1;
    Vec4f color{};
    float index = 0;
};

struct MultisampleState {
    bool enabled = true;
    bool alpha_to_coverage = false, alpha_to_one = false;
    bool coverage_enabled = false, coverage_inverted = false;
    float coverage = 1;
};

struct AlphaTest {
    bool enabled = false;
    GLenum function = GL_ALWAYS;
    float reference = 0;
    uint32_t level = 0;  ///< the reference, rounded as a fragment's alpha is
};

struct StencilTest {
    bool enabled = false;
    GLenum function = GL_ALWAYS;
    int reference = 0;
    GLuint value_mask = ~0U, write_mask = ~0U;
    GLenum on_fail = GL_KEEP, on_depth_fail = GL_KEEP, on_pass = GL_KEEP;
};

struct DepthTest {
    bool enabled = false;
    GLenum function = GL_LESS;
    bool writes = true;
};

struct BlendFactors {
    GLenum source = GL_ONE, destination = GL_ZERO;

    friend bool operator==(const BlendFactors&, const BlendFactors&) = default;
};

struct BlendState {
    bool enabled = false;
    GLenum equation = GL_FUNC_ADD;
    BlendFactors rgb, alpha;
    Vec4f color{};

    /// The usual transparency: source alpha of the new colour over the rest of the old.
    bool is_over() const {
        constexpr BlendFactors kOver{GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA};
        return equation == GL_FUNC_ADD && rgb == kOver && alpha == kOver;
    }
};

/// A snapshot: primitives keep the one that they were drawn under while they wait in the bins.
/// Whatever cannot apply (a depth test with no depth buffer, say) is already switched off in it.
struct FragmentState {
    PixelFormat format;
    Rect scissor;   ///< all of the plane while the scissor test is off
    Rect viewport;  ///< confines geometry, which clipping leaves uncut inside the guard band

    PointState point;
    LineState line;
    bool smooth_polygons = false;
    std::optional<PolygonStipple> polygon_stipple;
    PolygonOffset fill_offset;
    bool flat_shading = false;

    std::vector<TextureStage> textures;
    bool adds_secondary_color = false;
    FogState fog;

    MultisampleState multisample;
    AlphaTest alpha_test;
    StencilTest stencil;
    DepthTest depth;
    std::shared_ptr<std::atomic<uint64_t>> samples_passed;  ///< the active occlusion query's count

    BlendState blend;
    GLenum logic_op = GL_COPY;
    uint32_t color_mask = ~0U;
    ColorBuffers color_buffers = 0;

    FragmentObserver* observer = nullptr;

    bool is_multisampled() const { return multisample.enabled; }

    /// Whether points keep their true size and place, rather than snap to whole pixels.
    bool draws_exact_points() const { return point.smooth || is_multisampled(); }
    bool draws_single_pixel(float point_size) const { return !draws_exact_points() && point_size < 1.5F; }

    /// Where a sample is within its pixel: on a rotated grid, or else all at the centre.
    Subpixel sample_position(int sample) const {
        constexpr std::array<Subpixel, 4> kPattern{{{96, 32}, {224, 96}, {32, 160}, {160, 224}}};
        return is_multisampled() ? kPattern[sample] : Subpixel{kHalfPixel, kHalfPixel};
    }

    /// Whether glSampleCoverage lets this sample be drawn.
    bool covers_sample(int sample) const {
        const bool within = multisample.coverage * 4 > static_cast<float>(sample) + 0.5F;
        return !multisample.coverage_enabled || within != multisample.coverage_inverted;
    }

    /// Fragments that need only a colour, an ordinary depth test and ordinary blending take a shorter loop.
    CHALK_SHARED bool is_plain() const;
};

}  // namespace chalk
