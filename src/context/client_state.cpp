#include "context/client_state.h"

namespace chalk {

bool* ClientState::find_store_flag(GLenum name) {
    switch (name) {
        case GL_PACK_SWAP_BYTES: return &pack.swap_bytes;
        case GL_PACK_LSB_FIRST: return &pack.lsb_first;
        case GL_UNPACK_SWAP_BYTES: return &unpack.swap_bytes;
        case GL_UNPACK_LSB_FIRST: return &unpack.lsb_first;
        default: return nullptr;
    }
}

int* ClientState::find_store_number(GLenum name) {
    switch (name) {
        case GL_PACK_ALIGNMENT: return &pack.alignment;
        case GL_PACK_ROW_LENGTH: return &pack.row_length;
        case GL_PACK_IMAGE_HEIGHT: return &pack.image_height;
        case GL_PACK_SKIP_PIXELS: return &pack.skip_pixels;
        case GL_PACK_SKIP_ROWS: return &pack.skip_rows;
        case GL_PACK_SKIP_IMAGES: return &pack.skip_images;
        case GL_UNPACK_ALIGNMENT: return &unpack.alignment;
        case GL_UNPACK_ROW_LENGTH: return &unpack.row_length;
        case GL_UNPACK_IMAGE_HEIGHT: return &unpack.image_height;
        case GL_UNPACK_SKIP_PIXELS: return &unpack.skip_pixels;
        case GL_UNPACK_SKIP_ROWS: return &unpack.skip_rows;
        case GL_UNPACK_SKIP_IMAGES: return &unpack.skip_images;
        default: return nullptr;
    }
}

}  // namespace chalk
