#include "glu/image/pixel_store.h"

#include <array>

namespace chalk::glu {
namespace {

struct StoreMode {
    GLint PixelStore::*value;
    GLenum unpack_name, pack_name;
    int least_dimensions = 1;
};

constexpr std::array<StoreMode, 8> kStoreModes{{
    {&PixelStore::alignment, GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT},
    {&PixelStore::row_length, GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH},
    {&PixelStore::skip_pixels, GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS},
    {&PixelStore::skip_rows, GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS},
    {&PixelStore::swap_bytes, GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES},
    {&PixelStore::lsb_first, GL_UNPACK_LSB_FIRST, GL_PACK_LSB_FIRST},
    {&PixelStore::image_height, GL_UNPACK_IMAGE_HEIGHT, GL_PACK_IMAGE_HEIGHT, 3},
    {&PixelStore::skip_images, GL_UNPACK_SKIP_IMAGES, GL_PACK_SKIP_IMAGES, 3},
}};

PixelStore current_store(GLenum StoreMode::*name, int dimensions) {
    PixelStore store{.alignment = 4};  // OpenGL's default, which stands if there is no context
    for (const StoreMode& mode : kStoreModes) {
        if (dimensions >= mode.least_dimensions) glGetIntegerv(mode.*name, &(store.*mode.value));
    }
    return store;
}

}  // namespace

PixelStore PixelStore::unpacking(int dimensions) {
    return current_store(&StoreMode::unpack_name, dimensions);
}

PixelStore PixelStore::packing() { return current_store(&StoreMode::pack_name, 2); }

void PixelStore::use_for_unpacking() const {
    for (const StoreMode& mode : kStoreModes) glPixelStorei(mode.unpack_name, this->*mode.value);
}

}  // namespace chalk::glu
