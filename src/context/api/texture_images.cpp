// Giving textures their images, and getting those back (OpenGL 1.5, sections 3.8.1 to 3.8.3 and 6.1.4).
#include <bit>

#include "context/generated_api.h"
#include "context/names.h"
#include "context/pixels/source.h"

namespace chalk::api {
namespace {

/// Copying an image larger than this costs more than waiting for the primitives that use it.
constexpr size_t kMostTexelsWorthCopying = 1 << 14;

/// Primitives that wait to be drawn keep replaced and deleted images alive. This bounds that memory.
constexpr size_t kMostTexelsInFlight = 1 << 20;

/// The image that a target and a level name. It holds the lock on the textures.
struct ImageSlot {
    ImageSlot(Context& context, GLenum target, GLint level_number)
        : lock(context.objects->lock()), level(level_number) {
        constexpr std::array<GLenum, 4> kProxies = {GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D,
                                                    GL_PROXY_TEXTURE_3D, GL_PROXY_TEXTURE_CUBE_MAP};
        const auto* proxy = std::find(kProxies.begin(), kProxies.end(), target);
        if (proxy != kProxies.end()) {
            is_proxy = true;
            texture = context.proxy_textures[proxy - kProxies.begin()].get();
        } else if (target - GL_TEXTURE_CUBE_MAP_POSITIVE_X < kCubeFaces) {
            face = static_cast<int>(target - GL_TEXTURE_CUBE_MAP_POSITIVE_X);
            texture = context.state.active_unit().bound.back().get();
        } else {
            one_of("target", target, {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D});
            texture = context.state.active_unit().bound[texture_target_number(target)].get();
        }
        within("level", level, 0, std::countr_zero(unsigned(max_texture_size(texture->target()))));
    }

    ImageSlot(Context& context, int dimensions, GLenum target, GLint level_number, bool may_be_proxy = false)
        : ImageSlot(context, target, level_number) {
        if (dimensions != axes() || (is_proxy && !may_be_proxy)) fail_enum("target", target);
    }

    int axes() const {
        return texture->target() == GL_TEXTURE_1D ? 1 : texture->target() == GL_TEXTURE_3D ? 3 : 2;
    }
    const TextureImage* image() const { return texture->image(face, level); }

    std::unique_lock<std::recursive_mutex> lock;
    TextureObject* texture;
    int face = 0;
    int level;
    bool is_proxy = false;
};

/// Tables 3.15 to 3.17, or 0. All sizes are stored with 8 bits a channel, and none is compressed.
GLenum base_format_of(GLint internal) {
    struct Family {
        GLenum base, legacy, compressed, first_sized, last_sized;
    };
    constexpr Family kFamilies[] = {
        {GL_ALPHA, GL_ALPHA, GL_COMPRESSED_ALPHA, GL_ALPHA4, GL_ALPHA16},
        {GL_LUMINANCE, 1, GL_COMPRESSED_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE16},
        {GL_LUMINANCE_ALPHA, 2, GL_COMPRESSED_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE16_ALPHA16},
        {GL_INTENSITY, GL_INTENSITY, GL_COMPRESSED_INTENSITY, GL_INTENSITY4, GL_INTENSITY16},
        {GL_RGB, 3, GL_COMPRESSED_RGB, GL_RGB4, GL_RGB16},
        {GL_RGB, GL_R3_G3_B2, GL_COMPRESSED_RGB, GL_RGB4, GL_RGB16},
        {GL_RGBA, 4, GL_COMPRESSED_RGBA, GL_RGBA2, GL_RGBA16},
        {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16,
         GL_DEPTH_COMPONENT32}};
    const auto name = static_cast<GLenum>(internal);
    for (const auto& [base, legacy, compressed, first_sized, last_sized] : kFamilies) {
        if (is_one_of(name, {base, legacy, compressed}) || (name >= first_sized && name <= last_sized))
            return base;
    }
    return 0;
}

/// An image with no texels yet. For a proxy, one that would be too large has no size either.
TextureImage describe_image(const ImageSlot& slot, GLint internal_format, const Triple& size, GLint border) {
    TextureImage image{
        .internal_format = internal_format, .base_format = base_format_of(internal_format), .texels = {}};
    if (image.base_format == 0)
        fail(GL_INVALID_VALUE, "internalformat cannot be %s", enum_name(internal_format).c_str());
    if (internal_format >= GL_COMPRESSED_ALPHA && internal_format <= GL_COMPRESSED_RGBA)
        image.internal_format = image.base_format;
    const GLenum target = slot.texture->target();
    if (image.base_format == GL_DEPTH_COMPONENT && target != GL_TEXTURE_1D && target != GL_TEXTURE_2D) {
        fail(GL_INVALID_OPERATION, "only 1D and 2D textures can hold depths");
    }

    const int limit = max_texture_size(target) >> slot.level;
    within("border", border, 0, 1);
    for (int axis = 0; axis < 3; ++axis) {
        image.border[axis] = axis < slot.axes() ? border : 0;
        image.size[axis] = not_negative("a size less its border",
                                        not_negative("a size", size[axis]) - 2 * image.border[axis]);
    }
    const bool is_lopsided = target == GL_TEXTURE_CUBE_MAP && size[0] != size[1];
    if (!is_lopsided && std::ranges::max(image.size) <= limit) return image;
    if (slot.is_proxy) return {.internal_format = 0, .base_format = 0, .texels = {}};
    if (is_lopsided) fail(GL_INVALID_VALUE, "a cube's face must be square, not %d x %d", size[0], size[1]);
    fail(GL_INVALID_VALUE, "a side of %d texels is past the limit of %d at this level",
         std::ranges::max(image.size), limit);
}

PixelKind kind_of(const TextureImage& image) {
    return image.base_format == GL_DEPTH_COMPONENT ? PixelKind::depth : PixelKind::color;
}

void check_kinds(const TextureImage& image, PixelKind given) {
    if (given == PixelKind::stencil) fail_enum("format", GL_STENCIL_INDEX);
    if ((given == PixelKind::depth) != (kind_of(image) == PixelKind::depth)) {
        fail(GL_INVALID_OPERATION, "depths and colours cannot be turned into one another");
    }
}

/// Fills a box of the image, whose corner is at `offset`, from the source's pixels at `from`.
void fill_box(TextureImage& image, const Triple& offset, const Triple& size, const PixelSource& source,
              const Triple& from) {
    for (int z = 0; z < size[2] && size[0] > 0; ++z) {
        for (int y = 0; y < size[1]; ++y) {
            const std::span row(&image.texels[image.index(offset[0], offset[1] + y, offset[2] + z)], size[0]);
            source.read_stored({from[0], rounded<int>(double(from[1]) + y), z}, kind_of(image),
                               kMaxTexelDepth, row);
            if (image.base_format == GL_RGBA) continue;
            for (uint32_t& texel : row) texel = as_texel(texel, image.base_format);
        }
    }
}

Triple corner_of(const TextureImage& image) { return {-image.border[0], -image.border[1], -image.border[2]}; }
Triple extents_of(const TextureImage& image) { return {image.extent(0), image.extent(1), image.extent(2)}; }

void install(Context& context, const ImageSlot& slot, TextureImage image, const PixelSource* source,
             const Triple& from) {
    image.texels.resize(size_t(image.extent(0)) * image.extent(1) * image.extent(2),
                        as_texel(0, image.base_format));
    if (source) fill_box(image, corner_of(image), extents_of(image), *source, from);
    context.texels_since_drawing_finished += image.texels.size();
    if (context.texels_since_drawing_finished > kMostTexelsInFlight) {
        context.draw_target->open()->finish();
        context.texels_since_drawing_finished = 0;
    }
    slot.texture->set_image(slot.face, slot.level, std::move(image));
    slot.texture->update_mipmaps(slot.face, slot.level);
}

const TextureImage& image_around(const ImageSlot& slot, const Triple& offset, const Triple& size) {
    const TextureImage* image = slot.image();
    if (!image) fail(GL_INVALID_OPERATION, "level %d has no image yet: call glTexImage first", slot.level);
    for (int axis = 0; axis < 3; ++axis) {
        const int64_t end = int64_t{offset[axis]} + not_negative("a size", size[axis]);
        if (offset[axis] < -image->border[axis] || end > image->size[axis] + image->border[axis]) {
            fail(GL_INVALID_VALUE, "%d texels from %d do not fit in %d", size[axis], offset[axis],
                 image->size[axis]);
        }
    }
    return *image;
}

void replace_box(Context& context, const ImageSlot& slot, const Triple& offset, const Triple& size,
                 const PixelSource& source, const Triple& from) {
    if (slot.image()->texels.size() > kMostTexelsWorthCopying &&
        slot.texture->is_in_use(slot.face, slot.level)) {
        context.draw_target->open()->finish();
    }
    fill_box(slot.texture->edit_image(slot.face, slot.level), offset, size, source, from);
    slot.texture->update_mipmaps(slot.face, slot.level);
}

}  // namespace

void tex_image(Context& context, int dimensions, GLenum target, GLint level, GLint internal_format,
               GLint border, const ClientImage& image) {
    const ImageSlot slot(context, dimensions, target, level, true);
    const ClientSource source(context, image);
    TextureImage described = describe_image(slot, internal_format, image.size, border);
    if (described.base_format != 0) check_kinds(described, source.kind());
    if (slot.is_proxy) return slot.texture->set_image(0, level, std::move(described));
    install(context, slot, std::move(described), image.pixels ? &source : nullptr, {});
}

void copy_tex_image(Context& context, int dimensions, GLenum target, GLint level, GLint internal_format,
                    GLint border, GLint x, GLint y, Triple size) {
    const ImageSlot slot(context, dimensions, target, level);
    if (internal_format <= 4 || base_format_of(internal_format) == 0)
        fail_enum("internalformat", internal_format);
    TextureImage described = describe_image(slot, internal_format, size, border);
    const FramebufferSource source(context, kind_of(described));
    install(context, slot, std::move(described), &source, {x, y, 0});
}

void tex_sub_image(Context& context, int dimensions, GLenum target, GLint level, Triple offset,
                   const ClientImage& image) {
    const ImageSlot slot(context, dimensions, target, level);
    const ClientSource source(context, image);
    check_kinds(image_around(slot, offset, image.size), source.kind());
    if (image.pixels) replace_box(context, slot, offset, image.size, source, {});
}

void copy_tex_sub_image(Context& context, int dimensions, GLenum target, GLint level, Triple offset, GLint x,
                        GLint y, Triple size) {
    const ImageSlot slot(context, dimensions, target, level);
    const FramebufferSource source(context, kind_of(image_around(slot, offset, size)));
    replace_box(context, slot, offset, size, source, {x, y, 0});
}

// OpenGL defines no compressed format of its own, and ChalkGL adds none, so these two have only their errors.

void compressed_tex_image(Context& /*context*/, GLenum format) {
    fail(GL_INVALID_ENUM, "%s is not among GL_COMPRESSED_TEXTURE_FORMATS, which is empty",
         enum_name(format).c_str());
}

void get_compressed_tex_image(Context& context, GLenum target, GLint level, void* /*img*/) {
    if (ImageSlot(context, target, level).is_proxy) fail_enum("target", target);
    fail(GL_INVALID_OPERATION, "the image is not compressed: use glGetTexImage");
}

void get_tex_image(Context& context, GLenum target, GLint level, GLenum format, GLenum type, void* pixels) {
    const ImageSlot slot(context, target, level);
    const PixelCodec codec(format, type);
    if (slot.is_proxy) fail_enum("target", target);
    if (codec.kind() == PixelKind::index) fail_enum("format", format);
    const TextureImage* image = slot.image();
    if (!image || image->texels.empty()) return;
    check_kinds(*image, codec.kind());

    const TextureSource source(context, *image, format == GL_LUMINANCE || format == GL_LUMINANCE_ALPHA);
    const PixelStore& store = context.client.pack;
    const ImageLayout layout(codec.bits_per_pixel(), extents_of(*image), store, slot.axes() == 3);
    const Triple corner = corner_of(*image);
    for (int z = 0; z < image->extent(2); ++z) {
        for (int y = 0; y < image->extent(1); ++y) {
            source.read_for_client(
                {corner[0], corner[1] + y, corner[2] + z}, image->extent(0), codec,
                static_cast<uint8_t*>(not_null("pixels", pixels)) + layout.row_offset(y, z),
                store.skip_pixels);
        }
    }
}

Answer get_tex_level_parameter(Context& context, GLenum target, GLint level, GLenum pname) {
    const ImageSlot slot(context, target, level);
    const TextureImage none{.base_format = 0, .texels = {}};
    const TextureImage& image = slot.image() ? *slot.image() : none;
    const auto byte_if_in = [&](std::initializer_list<GLenum> formats) {
        return is_one_of(image.base_format, formats) ? 8 : 0;
    };
    switch (pname) {
        case GL_TEXTURE_WIDTH: return image.extent(0);
        case GL_TEXTURE_HEIGHT: return image.extent(1);
        case GL_TEXTURE_DEPTH: return image.extent(2);
        case GL_TEXTURE_BORDER: return image.border[0];
        case GL_TEXTURE_INTERNAL_FORMAT: return image.internal_format;
        case GL_TEXTURE_RED_SIZE:
        case GL_TEXTURE_GREEN_SIZE:
        case GL_TEXTURE_BLUE_SIZE: return byte_if_in({GL_RGB, GL_RGBA});
        case GL_TEXTURE_ALPHA_SIZE: return byte_if_in({GL_ALPHA, GL_LUMINANCE_ALPHA, GL_RGBA});
        case GL_TEXTURE_LUMINANCE_SIZE: return byte_if_in({GL_LUMINANCE, GL_LUMINANCE_ALPHA});
        case GL_TEXTURE_INTENSITY_SIZE: return byte_if_in({GL_INTENSITY});
        case GL_TEXTURE_DEPTH_SIZE: return 3 * byte_if_in({GL_DEPTH_COMPONENT});
        case GL_TEXTURE_COMPRESSED: return false;
        case GL_TEXTURE_COMPRESSED_IMAGE_SIZE: fail(GL_INVALID_OPERATION, "the image is not compressed");
        default: fail_enum("pname", pname);
    }
}

}  // namespace chalk::api
