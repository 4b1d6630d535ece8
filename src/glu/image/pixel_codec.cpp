#include "glu/image/pixel_codec.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <limits>
#include <type_traits>

#include "glu/errors.h"

namespace chalk::glu {

/// Where a row's numbers are, and how they are stored.
struct RowLayout {
    const PixelType& type;
    const PixelStore& store;
    int components;
    bool indices;
};

struct PixelType {
    GLenum name;
    int bits;  ///< of one element: a component, or a whole pixel if the type is packed
    void (*read)(const RowLayout&, const uint8_t* bytes, std::span<double> row);
    void (*write)(const RowLayout&, uint8_t* bytes, std::span<const double> row);
    std::array<int, 4> field_bits{};  ///< of each component of a packed type
    bool first_field_lowest = false;

    int fields() const { return 4 - int(std::count(field_bits.begin(), field_bits.end(), 0)); }
};

namespace {

template <typename T>
T load_element(const uint8_t* bytes, size_t index, bool swapped) {
    std::array<uint8_t, sizeof(T)> copy;
    std::memcpy(copy.data(), bytes + index * sizeof(T), sizeof(T));
    if (swapped) std::reverse(copy.begin(), copy.end());
    T value;
    std::memcpy(&value, copy.data(), sizeof(T));
    return value;
}

template <typename T>
void store_element(uint8_t* bytes, size_t index, bool swapped, T value) {
    uint8_t* const element = bytes + index * sizeof(T);
    std::memcpy(element, &value, sizeof(T));
    if (swapped) std::reverse(element, element + sizeof(T));
}

/// Not a number becomes `lowest`.
int64_t round_between(double value, double lowest, double highest) {
    // NOLINTNEXTLINE(bugprone-incorrect-roundings): the sum is never negative, and lround is a slow call
    return int64_t(std::min(std::max(lowest, value), highest) - lowest + 0.5) + int64_t(lowest);
}

/// The stored number that stands for 1.
template <typename T>
double full_scale(const RowLayout& layout) {
    return std::is_integral_v<T> && !layout.indices ? std::numeric_limits<T>::max() : 1;
}

template <typename T>
void read_plain(const RowLayout& layout, const uint8_t* bytes, std::span<double> row) {
    const size_t first = size_t(layout.store.skip_pixels) * layout.components;
    const double scale = 1 / full_scale<T>(layout);
    for (size_t i = 0; i < row.size(); ++i)
        row[i] = load_element<T>(bytes, first + i, layout.store.swap_bytes) * scale;
}

template <typename T>
void write_plain(const RowLayout& layout, uint8_t* bytes, std::span<const double> row) {
    using Limits = std::numeric_limits<T>;
    const size_t first = size_t(layout.store.skip_pixels) * layout.components;
    const double scale = full_scale<T>(layout);
    const bool swapped = layout.store.swap_bytes;
    for (size_t i = 0; i < row.size(); ++i) {
        if constexpr (std::is_integral_v<T>) {
            store_element(bytes, first + i, swapped,
                          T(round_between(row[i] * scale, Limits::min(), Limits::max())));
        } else {
            store_element(bytes, first + i, swapped, T(row[i]));
        }
    }
}

struct Field {
    int shift;
    uint32_t largest;
};

std::array<Field, 4> fields_of(const PixelType& type) {
    std::array<Field, 4> fields{};
    for (int i = 0, used = 0; i < type.fields(); used += type.field_bits[i++]) {
        const int size = type.field_bits[i];
        fields[i] = {type.first_field_lowest ? used : type.bits - used - size, (1U << size) - 1};
    }
    return fields;
}

template <typename T>
void read_packed(const RowLayout& layout, const uint8_t* bytes, std::span<double> row) {
    const auto fields = fields_of(layout.type);
    for (size_t i = 0, x = layout.store.skip_pixels; i < row.size(); ++x) {
        const uint32_t pixel = load_element<T>(bytes, x, layout.store.swap_bytes);
        for (const Field& field : std::span(fields).first(layout.components)) {
            row[i++] = double(pixel >> field.shift & field.largest) / field.largest;
        }
    }
}

template <typename T>
void write_packed(const RowLayout& layout, uint8_t* bytes, std::span<const double> row) {
    const auto fields = fields_of(layout.type);
    for (size_t i = 0, x = layout.store.skip_pixels; i < row.size(); ++x) {
        uint32_t pixel = 0;
        for (const Field& field : std::span(fields).first(layout.components)) {
            pixel |= round_between(row[i++] * field.largest, 0, field.largest) << field.shift;
        }
        store_element(bytes, x, layout.store.swap_bytes, T(pixel));
    }
}

int bit_mask(const RowLayout& layout, size_t x) {
    return layout.store.lsb_first ? 1 << x % 8 : 0x80 >> x % 8;
}

void read_bits(const RowLayout& layout, const uint8_t* bytes, std::span<double> row) {
    size_t x = layout.store.skip_pixels;
    for (double& value : row) {
        value = bytes[x / 8] & bit_mask(layout, x) ? 1 : 0;
        ++x;
    }
}

void write_bits(const RowLayout& layout, uint8_t* bytes, std::span<const double> row) {
    size_t x = layout.store.skip_pixels;
    for (const double value : row) {
        const int mask = bit_mask(layout, x);
        bytes[x / 8] = value >= 0.5 ? bytes[x / 8] | mask : bytes[x / 8] & ~mask;
        ++x;
    }
}

template <typename T>
constexpr PixelType plain(GLenum name) {
    return {name, 8 * sizeof(T), read_plain<T>, write_plain<T>};
}

template <typename T>
constexpr PixelType packed(GLenum name, std::array<int, 4> field_bits, bool reversed) {
    return {name, 8 * sizeof(T), read_packed<T>, write_packed<T>, field_bits, reversed};
}

constexpr std::array kPixelTypes{
    PixelType{GL_BITMAP, 1, read_bits, write_bits},
    plain<GLubyte>(GL_UNSIGNED_BYTE),
    plain<GLbyte>(GL_BYTE),
    plain<GLushort>(GL_UNSIGNED_SHORT),
    plain<GLshort>(GL_SHORT),
    plain<GLuint>(GL_UNSIGNED_INT),
    plain<GLint>(GL_INT),
    plain<GLfloat>(GL_FLOAT),
    packed<GLubyte>(GL_UNSIGNED_BYTE_3_3_2, {3, 3, 2}, false),
    packed<GLubyte>(GL_UNSIGNED_BYTE_2_3_3_REV, {3, 3, 2}, true),
    packed<GLushort>(GL_UNSIGNED_SHORT_5_6_5, {5, 6, 5}, false),
    packed<GLushort>(GL_UNSIGNED_SHORT_5_6_5_REV, {5, 6, 5}, true),
    packed<GLushort>(GL_UNSIGNED_SHORT_4_4_4_4, {4, 4, 4, 4}, false),
    packed<GLushort>(GL_UNSIGNED_SHORT_4_4_4_4_REV, {4, 4, 4, 4}, true),
    packed<GLushort>(GL_UNSIGNED_SHORT_5_5_5_1, {5, 5, 5, 1}, false),
    packed<GLushort>(GL_UNSIGNED_SHORT_1_5_5_5_REV, {5, 5, 5, 1}, true),
    packed<GLuint>(GL_UNSIGNED_INT_8_8_8_8, {8, 8, 8, 8}, false),
    packed<GLuint>(GL_UNSIGNED_INT_8_8_8_8_REV, {8, 8, 8, 8}, true),
    packed<GLuint>(GL_UNSIGNED_INT_10_10_10_2, {10, 10, 10, 2}, false),
    packed<GLuint>(GL_UNSIGNED_INT_2_10_10_10_REV, {10, 10, 10, 2}, true),
};

const PixelType& pixel_type(GLenum name) {
    for (const PixelType& type : kPixelTypes) {
        if (type.name == name) return type;
    }
    throw Failure{GLU_INVALID_ENUM};
}

int components_of_format(GLenum format) {
    switch (format) {
        case GL_COLOR_INDEX:
        case GL_STENCIL_INDEX:
        case GL_DEPTH_COMPONENT:
        case GL_RED:
        case GL_GREEN:
        case GL_BLUE:
        case GL_ALPHA:
        case GL_LUMINANCE: return 1;
        case GL_LUMINANCE_ALPHA: return 2;
        case GL_RGB:
        case GL_BGR: return 3;
        case GL_RGBA:
        case GL_BGRA: return 4;
        default: throw Failure{GLU_INVALID_ENUM};
    }
}

}  // namespace

PixelCodec::PixelCodec(GLenum format, GLenum type, Extent extent, const PixelStore& store)
    : type_(&pixel_type(type)),
      components_(components_of_format(format)),
      indices_(format == GL_COLOR_INDEX || format == GL_STENCIL_INDEX),
      extent_(extent),
      store_(store) {
    require(type != GL_BITMAP || indices_, GLU_INVALID_ENUM);
    require(type_->fields() == 0 || (type_->fields() == components_ && format != GL_BGR),
            GLU_INVALID_OPERATION);
}

size_t PixelCodec::row_offset(int y, int z) const {
    const size_t row_length = store_.row_length > 0 ? store_.row_length : extent_.width;
    const size_t image_height = store_.image_height > 0 ? store_.image_height : extent_.height;
    const size_t row_bits = row_length * type_->bits * (type_->fields() > 0 ? 1 : components_);
    const size_t alignment = store_.alignment;
    const size_t row_stride = (row_bits + 8 * alignment - 1) / (8 * alignment) * alignment;
    return ((size_t(store_.skip_images) + z) * image_height + store_.skip_rows + y) * row_stride;
}

void PixelCodec::read_row(const void* image, int y, int z, std::span<double> row) const {
    type_->read({*type_, store_, components_, indices_},
                static_cast<const uint8_t*>(image) + row_offset(y, z), row);
}

void PixelCodec::write_row(void* image, int y, int z, std::span<const double> row) const {
    type_->write({*type_, store_, components_, indices_}, static_cast<uint8_t*>(image) + row_offset(y, z),
                 row);
}

}  // namespace chalk::glu
