#include "context/pixels/codec.h"

#include "context/error.h"
#include "context/names.h"
#include "context/number_types.h"
#include "raster/grid.h"

namespace chalk {
namespace {

constexpr int kGrey = PixelCodec::kLuminance;

constexpr PixelCodec::Format kFormats[] = {
    {GL_RGBA, PixelKind::color, 4, {0, 1, 2, 3}},
    {GL_RGB, PixelKind::color, 3, {0, 1, 2}},
    {GL_BGRA, PixelKind::color, 4, {2, 1, 0, 3}},
    {GL_BGR, PixelKind::color, 3, {2, 1, 0}},
    {GL_ABGR_EXT, PixelKind::color, 4, {3, 2, 1, 0}},
    {GL_RED, PixelKind::color, 1, {0}},
    {GL_GREEN, PixelKind::color, 1, {1}},
    {GL_BLUE, PixelKind::color, 1, {2}},
    {GL_ALPHA, PixelKind::color, 1, {3}},
    {GL_LUMINANCE, PixelKind::color, 1, {kGrey}},
    {GL_LUMINANCE_ALPHA, PixelKind::color, 2, {kGrey, 3}},
    {GL_COLOR_INDEX, PixelKind::index, 1, {0}},
    {GL_STENCIL_INDEX, PixelKind::stencil, 1, {0}},
    {GL_DEPTH_COMPONENT, PixelKind::depth, 1, {0}},
};

constexpr PixelCodec::Packing kPackings[] = {
    {GL_UNSIGNED_BYTE_3_3_2, 1, {3, 3, 2}, false},
    {GL_UNSIGNED_BYTE_2_3_3_REV, 1, {3, 3, 2}, true},
    {GL_UNSIGNED_SHORT_5_6_5, 2, {5, 6, 5}, false},
    {GL_UNSIGNED_SHORT_5_6_5_REV, 2, {5, 6, 5}, true},
    {GL_UNSIGNED_SHORT_4_4_4_4, 2, {4, 4, 4, 4}, false},
    {GL_UNSIGNED_SHORT_4_4_4_4_REV, 2, {4, 4, 4, 4}, true},
    {GL_UNSIGNED_SHORT_5_5_5_1, 2, {5, 5, 5, 1}, false},
    {GL_UNSIGNED_SHORT_1_5_5_5_REV, 2, {5, 5, 5, 1}, true},
    {GL_UNSIGNED_INT_8_8_8_8, 4, {8, 8, 8, 8}, false},
    {GL_UNSIGNED_INT_8_8_8_8_REV, 4, {8, 8, 8, 8}, true},
    {GL_UNSIGNED_INT_10_10_10_2, 4, {10, 10, 10, 2}, false},
    {GL_UNSIGNED_INT_2_10_10_10_REV, 4, {10, 10, 10, 2}, true},
};

template <typename Entry, size_t kCount>
const Entry* find_named(const Entry (&table)[kCount], GLenum name) {
    const Entry* found =
        std::find_if(table, table + kCount, [name](const Entry& entry) { return entry.name == name; });
    return found == table + kCount ? nullptr : found;
}

/// Calls `visit(component, shift, mask)` for each field of a packed word.
template <typename Visit>
void for_each_field(const PixelCodec::Packing& packing, Visit visit) {
    int used = 0;
    for (int i = 0; i < 4 && packing.widths[i] > 0; ++i) {
        const int width = packing.widths[i];
        visit(i, packing.first_is_lowest ? used : 8 * packing.bytes - used - width, (1U << width) - 1);
        used += width;
    }
}

void copy_element(const void* from, void* to, size_t size, bool swap) {
    std::array<uint8_t, sizeof(double)> bytes{};
    std::memcpy(bytes.data(), from, size);
    if (swap) std::reverse(bytes.begin(), bytes.end());
    std::memcpy(to, &bytes[swap ? bytes.size() - size : 0], size);
}

int bit_in_byte(size_t pixel, const PixelStore& store) { return store.lsb_first ? pixel % 8 : 7 - pixel % 8; }

bool is_index(PixelKind kind) { return kind == PixelKind::index || kind == PixelKind::stencil; }

}  // namespace

PixelCodec::PixelCodec(GLenum format, GLenum type) : format_(find_named(kFormats, format)), type_(type) {
    if (!format_) fail_enum("format", format);
    if ((type >= GL_BYTE && type <= GL_FLOAT) || (type == GL_BITMAP && is_index(kind()))) return;
    packing_ = find_named(kPackings, type);
    if (!packing_) fail_enum("type", type);
    if (packing_->widths[3] == 0 ? format != GL_RGB : format_->count != 4) {
        fail(GL_INVALID_OPERATION, "%s does not go with %s", enum_name(type).c_str(),
             enum_name(format).c_str());
    }
}

size_t PixelCodec::bits_per_pixel() const {
    if (type_ == GL_BITMAP) return 1;
    return 8 * (packing_ ? packing_->bytes : format_->count * size_of_type(type_));
}

PixelCodec::Components PixelCodec::read(const uint8_t* bytes, bool swap) const {
    Components components{};
    if (packing_) {
        uint32_t word = 0;
        copy_element(bytes, &word, packing_->bytes, swap);
        for_each_field(*packing_, [&](int i, int shift, uint32_t mask) {
            components[i] = double(word >> shift & mask) / mask;
        });
        return components;
    }
    with_type(type_, [&](auto element) {
        for (int i = 0; i < format_->count; ++i) {
            copy_element(bytes + i * sizeof element, &element, sizeof element, swap);
            components[i] = is_index(kind()) ? static_cast<double>(element) : as_fraction<double>(element);
        }
    });
    return components;
}

void PixelCodec::write(const Components& components, bool swap, uint8_t* bytes) const {
    if (packing_) {
        uint32_t word = 0;
        for_each_field(*packing_, [&](int i, int shift, uint32_t mask) {
            word |= rounded<uint32_t>(components[i] * mask) << shift;
        });
        return copy_element(&word, bytes, packing_->bytes, swap);
    }
    with_type(type_, [&](auto element) {
        using T = decltype(element);
        for (int i = 0; i < format_->count; ++i) {
            element = is_index(kind()) ? rounded<T>(components[i]) : from_fraction<T>(components[i]);
            if constexpr (std::is_integral_v<T>) {
                // Table 4.6: an index keeps as many low bits as fit.
                if (is_index(kind())) element = rounded<int>(components[i]) & std::numeric_limits<T>::max();
            }
            copy_element(&element, bytes + i * sizeof element, sizeof element, swap);
        }
    });
}

void PixelCodec::decode(const uint8_t* row, size_t first, const PixelStore& store,
                        std::span<Pixel> pixels) const {
    const size_t size = bits_per_pixel() / 8;
    for (Pixel& pixel : pixels) {
        const size_t number = first++;
        pixel = {0, 0, 0, 1};
        if (type_ == GL_BITMAP) {
            pixel.x = row[number / 8] >> bit_in_byte(number, store) & 1;
            continue;
        }
        const Components components = read(row + number * size, store.swap_bytes);
        for (int i = 0; i < format_->count; ++i) {
            if (format_->channels[i] == kLuminance) {
                pixel.x = pixel.y = pixel.z = components[i];
            } else {
                pixel[format_->channels[i]] = components[i];
            }
        }
    }
}

void PixelCodec::encode(std::span<const Pixel> pixels, const PixelStore& store, uint8_t* row,
                        size_t first) const {
    const size_t size = bits_per_pixel() / 8;
    for (const Pixel& pixel : pixels) {
        const size_t number = first++;
        if (type_ == GL_BITMAP) {
            const int bit = bit_in_byte(number, store);
            row[number / 8] = (row[number / 8] & ~(1 << bit)) | (rounded<int>(pixel.x) & 1) << bit;
            continue;
        }
        Components components{};
        for (int i = 0; i < format_->count; ++i) {
            const int channel = format_->channels[i];
            components[i] = channel == kLuminance ? pixel.x + pixel.y + pixel.z : pixel[channel];
            if (!is_index(kind())) components[i] = saturate(components[i]);
        }
        write(components, store.swap_bytes, row + number * size);
    }
}

void PixelCodec::decode_bytes(const uint8_t* row, size_t first, std::span<uint32_t> colors) const {
    const uint8_t* bytes = row + first * format_->count;
    if (format_->name == GL_RGBA) return void(std::memcpy(colors.data(), bytes, colors.size_bytes()));
    std::array<uint32_t, 4> spread{};
    uint32_t missing_alpha = 0xFF000000;
    for (int i = 0; i < format_->count; ++i) {
        spread[i] = format_->channels[i] == kLuminance ? 0x010101 : 1U << 8 * format_->channels[i];
        if (format_->channels[i] == 3) missing_alpha = 0;
    }
    if (format_->count == 3) {
        // Each is read as a whole word, but for the last, whose fourth byte may not exist.
        const bool swaps = format_->name == GL_BGR;
        const size_t words = colors.empty() ? 0 : colors.size() - 1;
        for (size_t i = 0; i < words; ++i, bytes += 3) {
            const auto word = read_unaligned<uint32_t>(bytes);
            colors[i] = (swaps ? __builtin_bswap32(word) >> 8 : word) | missing_alpha;
        }
        colors = colors.subspan(words);
    }
    const int count = format_->count;
    for (uint32_t& color : colors) {
        uint32_t packed = missing_alpha;
        for (int i = 0; i < count; ++i) packed |= *bytes++ * spread[i];
        color = packed;
    }
}

void PixelCodec::encode_bytes(std::span<const uint32_t> colors, uint8_t* row, size_t first) const {
    const Format format = *format_;
    uint8_t* bytes = row + first * format.count;
    if (format.name == GL_RGBA) return void(std::memcpy(bytes, colors.data(), colors.size_bytes()));
    for (const uint32_t color : colors) {
        for (int i = 0; i < format.count; ++i) *bytes++ = color >> 8 * format.channels[i];
    }
}

}  // namespace chalk
