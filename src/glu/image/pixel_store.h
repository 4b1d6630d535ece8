// Where an image's rows and pixels lie in memory.
#pragma once

#include <GL/gl.h>

namespace chalk::glu {

/// The modes of glPixelStore. The defaults describe an image with no gaps.
struct PixelStore {
    GLint alignment = 1, row_length = 0, image_height = 0;
    GLint skip_pixels = 0, skip_rows = 0, skip_images = 0;
    GLint swap_bytes = GL_FALSE, lsb_first = GL_FALSE;

    /// The current context's modes, as they apply to an image of so many dimensions.
    static PixelStore unpacking(int dimensions);
    static PixelStore packing();

    void use_for_unpacking() const;
};

}  // namespace chalk::glu
