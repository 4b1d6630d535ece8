#include "context/pixels/client_image.h"

#include <cstring>

#include "context/error.h"

namespace chalk {

ImageLayout::ImageLayout(size_t bits_per_pixel, const Triple& size, const PixelStore& store, bool is_volume) {
    const int width = not_negative("width", size[0]);
    const int height = not_negative("height", size[1]);
    const int depth = not_negative("depth", size[2]);
    const auto bytes_for = [bits_per_pixel](size_t pixels) { return (pixels * bits_per_pixel + 7) / 8; };
    const size_t alignment = store.alignment;
    row_size_ =
        (bytes_for(store.row_length > 0 ? store.row_length : width) + alignment - 1) & ~(alignment - 1);
    image_size_ = row_size_ * (is_volume && store.image_height > 0 ? store.image_height : height);
    first_row_ = store.skip_rows * row_size_ + (is_volume ? store.skip_images * image_size_ : 0);
    const bool is_empty = width == 0 || height == 0 || depth == 0;
    end_ = is_empty ? 0 : row_offset(height - 1, depth - 1) + bytes_for(size_t(store.skip_pixels) + width);
}

ClientImage ClientImage::kept(const PixelStore& unpack) const {
    ClientImage result = *this;
    result.pixels = nullptr;
    try {
        const size_t bits = PixelCodec(format, type).bits_per_pixel();
        const ImageLayout from(bits, size, unpack, is_volume);
        if (!pixels || from.end() == 0) return result;

        // Only the image's own bytes are copied: it may be a small part of a large one.
        const size_t skipped_bits = unpack.skip_pixels * bits;
        const size_t row_size = (skipped_bits % 8 + size[0] * bits + 7) / 8;
        Copy copy{{.swap_bytes = unpack.swap_bytes, .lsb_first = unpack.lsb_first, .alignment = 1}, {}};
        copy.store.skip_pixels = static_cast<int>(skipped_bits % 8);
        copy.store.row_length = static_cast<int>(row_size * 8 / bits);
        copy.bytes.reserve(row_size * size[1] * size[2]);
        for (int z = 0; z < size[2]; ++z) {
            for (int y = 0; y < size[1]; ++y) {
                const uint8_t* row = bytes() + from.row_offset(y, z) + skipped_bits / 8;
                copy.bytes.insert(copy.bytes.end(), row, row + row_size);
            }
        }
        result.copy_ = std::make_shared<Copy>(std::move(copy));
        result.pixels = result.copy_->bytes.data();
    } catch (const GlError&) {
        // The command will find the same fault when the list is called.
    }
    return result;
}

}  // namespace chalk
