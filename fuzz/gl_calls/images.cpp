// Calls about textures and rectangles of pixels. Each image has exactly the bytes that the specification
// reads.
#include <array>

#include "input.h"

namespace chalk::fuzz {
namespace {

const Argument kTextures =
    names({GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP});
const Argument kImageTargets =
    kTextures | row(GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_PROXY_TEXTURE_CUBE_MAP) |
    names({GL_TEXTURE_2D, GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D, GL_PROXY_TEXTURE_3D});
const Argument kInternalFormats =
    names({GL_RGBA, GL_RGB, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_DEPTH_COMPONENT, 1,
           3, GL_RGB5_A1, GL_COMPRESSED_RGBA});
const Argument kFormats = row(GL_COLOR_INDEX, GL_LUMINANCE_ALPHA) | names({GL_RGBA, GL_RGB, GL_BGR, GL_BGRA});
const Argument kPixelTypes = row(GL_BYTE, GL_FLOAT) | names({GL_UNSIGNED_BYTE, GL_UNSIGNED_BYTE, GL_BITMAP});
const Argument kPackedTypes = row(GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_INT_10_10_10_2) |
                              row(GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_INT_2_10_10_10_REV);
const Argument kLevels = names({0, 0, 0, 0, 1, 2, 13});
const Argument kOffsets = row(-1, 3);
/// A size that is legal but large would only be slow.
const Argument kSizes = only(-1, 9) | names({16, 33, 70, 1 << 16, INT_MAX});

int pixel_bits(GLenum format, GLenum type) {
    switch (type) {
        case GL_BITMAP: return 1;
        case GL_UNSIGNED_BYTE_3_3_2:
        case GL_UNSIGNED_BYTE_2_3_3_REV: return 8;
        case GL_UNSIGNED_INT_8_8_8_8:
        case GL_UNSIGNED_INT_8_8_8_8_REV:
        case GL_UNSIGNED_INT_10_10_10_2:
        case GL_UNSIGNED_INT_2_10_10_10_REV: return 32;
        default:
            if (type > GL_FLOAT) return 16;
    }
    const int components = format == GL_RGBA || format == GL_BGRA ? 4
                           : format == GL_RGB || format == GL_BGR ? 3
                           : format == GL_LUMINANCE_ALPHA         ? 2
                                                                  : 1;
    return components * (type <= GL_UNSIGNED_BYTE ? 8 : type <= GL_UNSIGNED_SHORT ? 16 : 32);
}

struct Image {
    Image(GLenum its_format, GLenum its_type, std::array<int, 3> its_size)
        : format(its_format), type(its_type), size(its_size) {}
    explicit Image(Input& input)
        : Image{kFormats.name(input),
                (input.one_in(4) ? kPackedTypes : kPixelTypes).name(input),
                {kSizes.make<int>(input), kSizes.make<int>(input), kSizes.make<int>(input)}} {}

    enum Direction { unpack, pack };

    /// Null if the image would be too large to hold, or if the store modes cannot be asked for just now.
    uint8_t* memory(Input& input, Direction direction, int dimensions = 2) const {
        const auto mode = [direction](GLenum when_unpacking, GLenum when_packing) {
            GLdouble value = NAN;
            glGetDoublev(direction == unpack ? when_unpacking : when_packing, &value);
            return value;
        };
        const auto or_else = [](double value, double fallback) { return value == 0 ? fallback : value; };
        const auto bytes = [&](double pixels) { return std::ceil(pixels * pixel_bits(format, type) / 8); };
        const double height = dimensions > 1 ? size[1] : 1, depth = dimensions > 2 ? size[2] : 1;
        if (size[0] <= 0 || height <= 0 || depth <= 0) return input.array<uint8_t>(1);

        const double alignment = mode(GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT);
        const double length = or_else(mode(GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH), size[0]);
        double rows_before = mode(GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS) + height - 1;
        if (dimensions == 3) {
            rows_before += (mode(GL_UNPACK_SKIP_IMAGES, GL_PACK_SKIP_IMAGES) + depth - 1) *
                           or_else(mode(GL_UNPACK_IMAGE_HEIGHT, GL_PACK_IMAGE_HEIGHT), height);
        }
        const double end = rows_before * std::ceil(bytes(length) / alignment) * alignment +
                           bytes(mode(GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS) + size[0]);
        constexpr double kMostBytes = 1 << 17;
        return end <= kMostBytes && double(size[0]) * height * depth <= kMostBytes ? input.array<uint8_t>(end)
                                                                                   : nullptr;
    }

    GLenum format, type;
    std::array<int, 3> size;
};

int dimensions_of(GLenum target) {
    if (target == GL_TEXTURE_1D || target == GL_PROXY_TEXTURE_1D) return 1;
    return target == GL_TEXTURE_3D || target == GL_PROXY_TEXTURE_3D ? 3 : 2;
}

void send_texture(Input& input, GLenum target, int level, GLenum internal, int border, const Image& image) {
    const void* pixels = image.memory(input, Image::unpack, dimensions_of(target));
    const auto& [format, type, size] = image;
    switch (dimensions_of(target)) {
        case 1: return glTexImage1D(target, level, internal, size[0], border, format, type, pixels);
        case 2: return glTexImage2D(target, level, internal, size[0], size[1], border, format, type, pixels);
        default:
            glTexImage3D(target, level, internal, size[0], size[1], size[2], border, format, type, pixels);
    }
}

void define_texture_image(Input& input) {
    const GLenum target = kImageTargets.name(input), internal = kInternalFormats.name(input);
    const int level = kLevels.make<int>(input), border = input.one_in(4);
    send_texture(input, target, level, internal, border, Image(input));
}

/// Chance alone would seldom make a complete texture.
void use_complete_texture(Input& input) {
    const GLenum target = kTextures.name(input), internal = kInternalFormats.name(input);
    const int border = input.one_in(4), width = input.between(1, 17) + 2 * border;
    const bool is_cube = target == GL_TEXTURE_CUBE_MAP;
    const int height = is_cube ? width : input.between(1, 17) + 2 * border;
    const Image image(internal == GL_DEPTH_COMPONENT ? internal : GL_RGBA, GL_UNSIGNED_BYTE,
                      {width, height, 3});
    glTexParameteri(target, GL_GENERATE_MIPMAP, GL_TRUE);
    for (int face = 0; face < (is_cube ? 6 : 1); ++face)
        send_texture(input, is_cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target, 0, internal, border,
                     image);
    glEnable(target);
}

void replace_texels(Input& input) {
    const GLenum target = kImageTargets.name(input);
    const int level = kLevels.make<int>(input);
    const int x = kOffsets.make<int>(input), y = kOffsets.make<int>(input), z = kOffsets.make<int>(input);
    const Image image(input);
    const void* pixels = image.memory(input, Image::unpack, dimensions_of(target));
    const auto& [format, type, size] = image;
    switch (dimensions_of(target)) {
        case 1: return glTexSubImage1D(target, level, x, size[0], format, type, pixels);
        case 2: return glTexSubImage2D(target, level, x, y, size[0], size[1], format, type, pixels);
        default: glTexSubImage3D(target, level, x, y, z, size[0], size[1], size[2], format, type, pixels);
    }
}

void read_texture(Input& input) {
    const GLenum target = kImageTargets.name(input);
    const int level = kLevels.make<int>(input);
    Image image(input);
    const GLenum sides[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH};
    for (int axis = 0; axis < 3; ++axis)
        glGetTexLevelParameteriv(target, level, sides[axis], &image.size[axis]);
    glGetTexImage(target, level, image.format, image.type,
                  image.memory(input, Image::pack, dimensions_of(target)));
}

void draw_pixels(Input& input) {
    const Image image(input);
    glDrawPixels(image.size[0], image.size[1], image.format, image.type, image.memory(input, Image::unpack));
}

void read_pixels(Input& input) {
    const Image image(input);
    const int x = input.integer(), y = input.integer();
    glReadPixels(x, y, image.size[0], image.size[1], image.format, image.type,
                 image.memory(input, Image::pack));
}

void draw_bitmap(Input& input) {
    const Image image(GL_COLOR_INDEX, GL_BITMAP, Image(input).size);
    const GLfloat* place = input.array<GLfloat>(4);
    glBitmap(image.size[0], image.size[1], place[0], place[1], place[2], place[3],
             image.memory(input, Image::unpack));
}

void exchange_stipple(Input& input) {
    const Image image(GL_COLOR_INDEX, GL_BITMAP, {32, 32, 1});
    if (input.one_in(4)) return glGetPolygonStipple(image.memory(input, Image::pack));
    glPolygonStipple(image.memory(input, Image::unpack));
}

Actions texture_state_actions() {
    const Argument wraps =
        names({GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT});
    const Argument filters =
        row(GL_NEAREST, GL_LINEAR) | row(GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR);
    const Argument numbers =
        row(GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LEVEL) |
        names({GL_TEXTURE_BORDER_COLOR, GL_TEXTURE_PRIORITY, GL_TEXTURE_LOD_BIAS, GL_GENERATE_MIPMAP});
    const Argument environment = names({GL_TEXTURE_ENV});
    const Argument combiners = row(GL_ADD_SIGNED, GL_INTERPOLATE) | row(GL_DOT3_RGB, GL_DOT3_RGBA) |
                               names({GL_REPLACE, GL_MODULATE, GL_ADD, GL_SUBTRACT});
    const Argument sources = row(GL_SRC0_RGB, GL_SRC2_RGB) | row(GL_SRC0_ALPHA, GL_SRC2_ALPHA);
    const Argument operands =
        row(GL_OPERAND0_RGB, GL_OPERAND2_RGB) | row(GL_OPERAND0_ALPHA, GL_OPERAND2_ALPHA);
    const Argument factors = names({GL_TEXTURE_ENV_COLOR, GL_RGB_SCALE, GL_ALPHA_SCALE});
    const Argument coordinates = row(GL_S, GL_Q), planes = row(GL_OBJECT_PLANE, GL_EYE_PLANE);
    const Argument few = only(-1, 3);
    return {
        call(glActiveTexture, {kUnits}),
        call(glGenTextures, {few, array_of(3)}),
        call(glBindTexture, {kTextures, kObjects}),
        call(glDeleteTextures, {few, array_of(3)}),
        call(glIsTexture),
        call(glPrioritizeTextures, {few, array_of(3), array_of(3)}),
        call(glAreTexturesResident, {few, array_of(3), array_of(3)}),
        call(glTexParameteri,
             {kTextures, names({GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}), wraps}),
        call(glTexParameterf, {kTextures, row(GL_TEXTURE_MAG_FILTER, GL_TEXTURE_MIN_FILTER), filters}),
        call(glTexParameteri,
             {kTextures, names({GL_TEXTURE_COMPARE_MODE}), names({GL_COMPARE_R_TO_TEXTURE})}),
        call(glTexParameteri, {kTextures, names({GL_TEXTURE_COMPARE_FUNC, GL_DEPTH_TEXTURE_MODE}),
                               kComparisons | kInternalFormats}),
        call(glTexParameterfv, {kTextures, numbers, array_of(4)}),
        call(glTexParameteriv, {kTextures, numbers, array_of(4)}),
        call(glGetTexParameteriv, {kTextures, numbers, array_of(4)}),
        call(glTexEnvi,
             {environment, names({GL_TEXTURE_ENV_MODE}),
              names({GL_COMBINE, GL_COMBINE, GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD})}),
        call(glTexEnvf, {environment, row(GL_COMBINE_RGB, GL_COMBINE_ALPHA), combiners}),
        call(glTexEnvi, {environment, sources, row(GL_CONSTANT, GL_PREVIOUS) | kUnits | names({GL_TEXTURE})}),
        call(glTexEnvi, {environment, operands, row(GL_SRC_COLOR, GL_ONE_MINUS_SRC_ALPHA)}),
        call(glTexEnvfv, {environment, factors, array_of(4)}),
        call(glTexEnvf, {names({GL_TEXTURE_FILTER_CONTROL}), names({GL_TEXTURE_LOD_BIAS})}),
        call(glGetTexEnviv, {environment, factors | sources | operands, array_of(4)}),
        call(glTexGeni, {coordinates, names({GL_TEXTURE_GEN_MODE}),
                         row(GL_EYE_LINEAR, GL_SPHERE_MAP) | row(GL_NORMAL_MAP, GL_REFLECTION_MAP)}),
        call(glTexGendv, {coordinates, planes, array_of(4)}),
        call(glGetTexGeniv, {coordinates, planes, array_of(4)}),
    };
}

}  // namespace

Actions image_actions() {
    const Argument stores = row(GL_UNPACK_SWAP_BYTES, GL_UNPACK_ALIGNMENT) |
                            row(GL_PACK_SWAP_BYTES, GL_PACK_ALIGNMENT) |
                            row(GL_PACK_SKIP_IMAGES, GL_UNPACK_IMAGE_HEIGHT);
    const Argument maps = row(GL_PIXEL_MAP_I_TO_I, GL_PIXEL_MAP_A_TO_A), entries = only(-1, 8);
    const Argument border = names({0, 0, 0, 1});
    Actions actions = {
        use_complete_texture,
        use_complete_texture,
        use_complete_texture,
        define_texture_image,
        replace_texels,
        read_texture,
        call(glCopyTexImage1D,
             {names({GL_TEXTURE_1D}), kLevels, kInternalFormats, kAny, kAny, kSizes, border}),
        call(glCopyTexImage2D,
             {kImageTargets, kLevels, kInternalFormats, kAny, kAny, kSizes, kSizes, border}),
        call(glCopyTexSubImage1D, {names({GL_TEXTURE_1D}), kLevels, kOffsets}),
        call(glCopyTexSubImage2D, {kImageTargets, kLevels, kOffsets, kOffsets}),
        call(glCopyTexSubImage3D, {names({GL_TEXTURE_3D}), kLevels, kOffsets, kOffsets, kOffsets}),
        call(glCompressedTexImage2D,
             {kImageTargets, kLevels, kInternalFormats, kAny, kAny, border, entries, array_of(1)}),
        call(glGetCompressedTexImage, {kImageTargets, kLevels, array_of(1)}),

        draw_pixels,
        draw_pixels,
        read_pixels,
        draw_bitmap,
        exchange_stipple,
        call(glCopyPixels, {kAny, kAny, kAny, kAny, row(GL_COLOR, GL_STENCIL)}),
        call(glPixelZoom),
        call(glPixelStorei, {stores}),
        call(glPixelTransferf, {row(GL_MAP_COLOR, GL_DEPTH_BIAS)}),
        call(glPixelTransferi, {row(GL_MAP_COLOR, GL_INDEX_OFFSET)}),
        call(glPixelMapfv, {maps, entries, array_of(8)}),
        call(glPixelMapuiv, {maps, entries, array_of(8)}),
        call(glGetPixelMapusv, {maps, array_of(8)}),
    };
    for (Action& action : texture_state_actions()) actions.push_back(std::move(action));
    return actions;
}

}  // namespace chalk::fuzz
