#include <png.h>
#include <zlib.h>

#include <cstring>

#include "image/codecs.h"

namespace chalk {
namespace {

// libpng lets its error handler leave by an exception in place of a longjmp.
[[noreturn]] void throw_png_error(png_structp /*png*/, png_const_charp message) {
    throw ImageError(std::string("not a usable PNG picture (") + message + ")");
}

void ignore_png_warning(png_structp /*png*/, png_const_charp /*message*/) {}

struct PngReader {
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, {}, throw_png_error, ignore_png_warning);
    png_infop info = png_create_info_struct(png);
    ~PngReader() { png_destroy_read_struct(&png, &info, nullptr); }
};

struct PngWriter {
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, {}, throw_png_error, ignore_png_warning);
    png_infop info = png_create_info_struct(png);
    ~PngWriter() { png_destroy_write_struct(&png, &info); }
};

void take_png_bytes(png_structp png, png_bytep data, size_t size) {
    auto& bytes = *static_cast<std::string_view*>(png_get_io_ptr(png));
    if (bytes.size() < size) png_error(png, "the file is cut short");
    std::memcpy(data, bytes.data(), size);
    bytes.remove_prefix(size);
}

void append_png_bytes(png_structp png, png_bytep data, size_t size) {
    static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<const char*>(data), size);
}

}  // namespace

Image decode_png(std::string_view bytes) {
    const PngReader reader;
    if (!reader.info) throw std::bad_alloc();
    png_set_read_fn(reader.png, &bytes, take_png_bytes);
    png_read_info(reader.png, reader.info);
    png_set_expand(reader.png);
    png_set_scale_16(reader.png);
    png_set_strip_alpha(reader.png);
    png_set_gray_to_rgb(reader.png);
    const int passes = png_set_interlace_handling(reader.png);
    png_read_update_info(reader.png, reader.info);

    Image image(png_get_image_width(reader.png, reader.info), png_get_image_height(reader.png, reader.info));
    for (int pass = 0; pass < passes; ++pass) {
        for (int y = 0; y < image.height(); ++y) png_read_row(reader.png, &image.at(0, y).r, nullptr);
    }
    return image;
}

std::string encode_png(const Image& image) {
    if (image.empty()) throw ImageError("a PNG picture needs at least one pixel");
    std::string bytes;
    const PngWriter writer;
    if (!writer.info) throw std::bad_alloc();
    png_set_write_fn(writer.png, &bytes, append_png_bytes, [](png_structp) {});
    png_set_IHDR(writer.png, writer.info, image.width(), image.height(), 8, PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    // Drawings are mostly runs of one colour. libpng's search for the best filter would take longer
    // than drawing them did.
    png_set_filter(writer.png, PNG_FILTER_TYPE_BASE, PNG_FILTER_SUB);
    png_set_compression_level(writer.png, Z_BEST_SPEED);
    png_write_info(writer.png, writer.info);
    for (int y = 0; y < image.height(); ++y) png_write_row(writer.png, &image.at(0, y).r);
    png_write_end(writer.png, nullptr);
    return bytes;
}

}  // namespace chalk
