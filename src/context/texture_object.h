#pragma once

#include <array>
#include <memory>

#include "base/shared.h"
#include "raster/texture.h"

namespace chalk {

/// From the one that gives way to all the others, to the one that wins when several are enabled.
inline constexpr std::array<GLenum, 4> kTextureTargets = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D,
                                                          GL_TEXTURE_CUBE_MAP};

/// The place of `target` in kTextureTargets. Throws if it has none.
int texture_target_number(GLenum target);

constexpr int max_texture_size(GLenum target) {
    return target == GL_TEXTURE_3D         ? 256
           : target == GL_TEXTURE_CUBE_MAP ? 4096
                                           : 1 << (kMaxTextureLevels - 1);
}

/// A texture as a program builds it up, an image at a time (OpenGL 1.5, section 3.8.12).
class CHALK_SHARED TextureObject {
public:
    TextureObject(GLuint name, GLenum target) : name_(name), target_(target) {}

    GLuint name() const { return name_; }
    GLenum target() const { return target_; }

    const TextureParameters& parameters() const { return parameters_; }
    void set_parameters(const TextureParameters& parameters);

    /// Null if it has not been given.
    const TextureImage* image(int face, int level) const { return images_[face][level].get(); }
    void set_image(int face, int level, TextureImage image);

    /// Whether primitives that wait to be drawn may still need the image as it is.
    bool is_in_use(int face, int level);
    /// The image, or a copy that replaces it if it is in use.
    TextureImage& edit_image(int face, int level);

    /// Remakes the smaller levels of a face, if GL_GENERATE_MIPMAP asks for it and `level` is the base.
    void update_mipmaps(int face, int level);

    /// Null if images are missing or do not fit together (section 3.8.10).
    std::shared_ptr<const CompleteTexture> complete();

private:
    int last_level() const;

    GLuint name_;
    GLenum target_;
    TextureParameters parameters_;
    std::array<std::array<std::shared_ptr<TextureImage>, kMaxTextureLevels>, kCubeFaces> images_;
    std::shared_ptr<const CompleteTexture> complete_;
};

/// The channels of a packed colour that a base format keeps, in the form that TextureImage stores.
constexpr uint32_t as_texel(uint32_t color, GLenum base_format) {
    const uint32_t grey = (color & 255) * 0x010101;
    switch (base_format) {
        case GL_ALPHA: return color & 0xFF000000;
        case GL_LUMINANCE: return grey | 0xFF000000;
        case GL_LUMINANCE_ALPHA: return grey | (color & 0xFF000000);
        case GL_INTENSITY: return grey | color << 24;
        case GL_RGB: return color | 0xFF000000;
        default: return color;
    }
}

}  // namespace chalk
