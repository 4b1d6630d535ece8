#include "context/texture_object.h"

#include <bit>

#include "context/error.h"
#include "raster/grid.h"

namespace chalk {
namespace {

std::array<int, 3> halved(std::array<int, 3> size, int times) {
    for (int& length : size) length = std::max(length >> times, 1);
    return size;
}

/// Each texel is the mean of the eight that it replaces, which coincide along an axis that cannot shrink.
TextureImage next_mipmap(const TextureImage& larger) {
    TextureImage smaller{
        halved(larger.size, 1), larger.border, larger.internal_format, larger.base_format, {}};
    smaller.texels.reserve(size_t(smaller.extent(0)) * smaller.extent(1) * smaller.extent(2));
    const auto source = [&](int axis, int position, int corner) {
        const int inner = position - smaller.border[axis];
        if (inner < 0 || inner == smaller.size[axis]) return inner < 0 ? -1 : larger.size[axis];
        return std::min((2 * inner + 1) * larger.size[axis] / (2 * smaller.size[axis]) -
                            (corner >> axis & 1) * (larger.size[axis] > 1 ? 1 : 0),
                        larger.size[axis] - 1);
    };
    const auto mean_at = [&](int x, int y, int z) {
        uint64_t whole = 4;
        std::array<uint32_t, 4> channels = {4, 4, 4, 4};
        for (int corner = 0; corner < 8; ++corner) {
            const uint32_t texel =
                larger.texels[larger.index(source(0, x, corner), source(1, y, corner), source(2, z, corner))];
            whole += texel;
            for (int i = 0; i < 4; ++i) channels[i] += texel >> 8 * i & 255;
        }
        if (larger.base_format == GL_DEPTH_COMPONENT) return static_cast<uint32_t>(whole / 8);
        return channels[0] / 8 | channels[1] / 8 << 8 | channels[2] / 8 << 16 | channels[3] / 8 << 24;
    };
    for (int z = 0; z < smaller.extent(2); ++z) {
        for (int y = 0; y < smaller.extent(1); ++y) {
            for (int x = 0; x < smaller.extent(0); ++x) smaller.texels.push_back(mean_at(x, y, z));
        }
    }
    return smaller;
}

bool has_area(const TextureImage* image) {
    return image && image->size[0] * image->size[1] * image->size[2] > 0;
}

}  // namespace

int texture_target_number(GLenum target) {
    const auto* found = std::find(kTextureTargets.begin(), kTextureTargets.end(), target);
    if (found == kTextureTargets.end()) fail_enum("target", target);
    return static_cast<int>(found - kTextureTargets.begin());
}

void TextureObject::set_parameters(const TextureParameters& parameters) {
    if (parameters != parameters_) complete_.reset();
    parameters_ = parameters;
}

void TextureObject::set_image(int face, int level, TextureImage image) {
    images_[face][level] = std::make_shared<TextureImage>(std::move(image));
    complete_.reset();
}

bool TextureObject::is_in_use(int face, int level) {
    complete_.reset();
    return images_[face][level].use_count() > 1;
}

TextureImage& TextureObject::edit_image(int face, int level) {
    if (is_in_use(face, level)) set_image(face, level, *images_[face][level]);
    return *images_[face][level];
}

int TextureObject::last_level() const {
    const std::array<int, 3>& size = images_[0][parameters_.base_level]->size;
    const int halvings =
        static_cast<int>(std::bit_width(unsigned(std::max({size[0], size[1], size[2]})))) - 1;
    return std::min({parameters_.base_level + halvings, parameters_.max_level, kMaxTextureLevels - 1});
}

void TextureObject::update_mipmaps(int face, int level) {
    if (!parameters_.generate_mipmap || level != parameters_.base_level || !has_area(image(face, level)))
        return;
    for (; level < std::min(parameters_.max_level, kMaxTextureLevels - 1); ++level) {
        if (image(face, level)->size == std::array{1, 1, 1}) break;
        set_image(face, level + 1, next_mipmap(*image(face, level)));
    }
}

std::shared_ptr<const CompleteTexture> TextureObject::complete() {
    if (complete_) return complete_;
    const int base_level = parameters_.base_level;
    if (base_level >= kMaxTextureLevels || !has_area(image(0, base_level))) return nullptr;
    const TextureImage& base = *image(0, base_level);
    const int last = parameters_.uses_mipmaps() ? last_level() : base_level;
    if (last < base_level) return nullptr;

    CompleteTexture texture{target_, parameters_, 0, last - base_level + 1, {}};
    for (int face = 0; face < (target_ == GL_TEXTURE_CUBE_MAP ? kCubeFaces : 1); ++face) {
        for (int level = base_level; level <= last; ++level) {
            const TextureImage* part = image(face, level);
            if (!part || part->size != halved(base.size, level - base_level) || part->border != base.border ||
                part->base_format != base.base_format) {
                return nullptr;
            }
            texture.images.push_back(images_[face][level]);
        }
    }
    texture.border_texel = texture.is_depth()
                               ? to_level(parameters_.border_color.x, kMaxTexelDepth)
                               : as_texel(pack_color(parameters_.border_color), base.base_format);
    return complete_ = std::make_shared<CompleteTexture>(std::move(texture));
}

}  // namespace chalk
