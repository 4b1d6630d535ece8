// Images in a program's memory, in any of OpenGL's formats and types, read and written a row at a time.
#pragma once

#include <GL/gl.h>

#include <cstddef>
#include <span>

#include "glu/image/pixel_store.h"

namespace chalk::glu {

struct Extent {
    int width = 1, height = 1, depth = 1;

    friend bool operator==(const Extent&, const Extent&) = default;
};

struct PixelType;

/// Converts between an image's bytes and numbers: colours and depths from 0 (or -1) to 1, indices as they
/// are.
class PixelCodec {
public:
    /// Throws a Failure if the format or type is unknown, or they do not go together.
    PixelCodec(GLenum format, GLenum type, Extent extent, const PixelStore& store = {});

    Extent extent() const { return extent_; }
    int components() const { return components_; }
    size_t row_size() const { return size_t(extent_.width) * components_; }
    size_t size_in_bytes() const { return row_offset(0, extent_.depth); }

    void read_row(const void* image, int y, int z, std::span<double> row) const;
    void write_row(void* image, int y, int z, std::span<const double> row) const;

private:
    size_t row_offset(int y, int z) const;

    const PixelType* type_;
    int components_;
    bool indices_;
    Extent extent_;
    PixelStore store_;
};

}  // namespace chalk::glu
