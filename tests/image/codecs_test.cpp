#include "image/codecs.h"

#include <gmock/gmock.h>
#include <png.h>

#include "pictures.h"

namespace chalk::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;

/// A picture of one row, written by libpng as other programs would.
std::string foreign_png(int width, int depth, int colour_type, std::string row, int interlace = 0) {
    std::string bytes;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);
    const auto append = [](png_structp from, png_bytep data, size_t size) {
        static_cast<std::string*>(png_get_io_ptr(from))->append(data, data + size);
    };
    png_set_write_fn(png, &bytes, append, nullptr);
    png_set_IHDR(png, info, width, 1, depth, colour_type, interlace, 0, 0);
    png_set_gAMA(png, info, 1.0);
    if (colour_type == PNG_COLOR_TYPE_PALETTE) {
        const png_color palette[] = {{1, 2, 3}, {4, 5, 6}};
        const png_byte alpha[] = {0, 255};
        png_set_PLTE(png, info, palette, 2);
        png_set_tRNS(png, info, alpha, 2, nullptr);
    }
    auto* pixels = reinterpret_cast<png_bytep>(row.data());
    png_set_rows(png, info, &pixels);
    png_write_png(png, info, PNG_TRANSFORM_IDENTITY, nullptr);
    png_destroy_write_struct(&png, &info);
    return bytes;
}

std::vector<uint32_t> colours_of(const Image& image) {
    std::vector<uint32_t> colours;
    for (const Rgb pixel : image.pixels()) colours.push_back(pixel.packed());
    return colours;
}

TEST(Png, ReadsEveryColourTypeAndDepth) {
    const auto read = [](auto... format) { return colours_of(decode_png(foreign_png(format...))); };
    EXPECT_THAT(read(2, 1, PNG_COLOR_TYPE_GRAY, "\x40"), ElementsAre(0, 0xFFFFFF));
    EXPECT_THAT(read(2, 4, PNG_COLOR_TYPE_GRAY, "\x3C"), ElementsAre(0x333333, 0xCCCCCC));
    EXPECT_THAT(read(1, 8, PNG_COLOR_TYPE_GRAY_ALPHA, "\x20\x80"), ElementsAre(0x202020));
    EXPECT_THAT(read(2, 1, PNG_COLOR_TYPE_PALETTE, "\x40"), ElementsAre(0x010203, 0x040506));
    EXPECT_THAT(read(1, 8, PNG_COLOR_TYPE_RGBA, "\x10\x20\x30\x40"), ElementsAre(0x102030));
    EXPECT_THAT(read(1, 16, PNG_COLOR_TYPE_RGB, "\x10\x10\x80\x80\xFF\xFF"), ElementsAre(0x1080FF));
    EXPECT_THAT(read(3, 8, PNG_COLOR_TYPE_GRAY, "\1\2\3", PNG_INTERLACE_ADAM7),
                ElementsAre(0x010101, 0x020202, 0x030303));
}

TEST(Ppm, ReadsPlainBinaryGreyAndDeepFiles) {
    const auto read = [](const std::string& bytes) { return colours_of(decode_ppm(bytes)); };
    EXPECT_THAT(read("P3 # size\r\n2 1\n# depth\n15\n15 0 1  2 3 4"), ElementsAre(0xFF0011, 0x223344));
    EXPECT_THAT(read("P6\n1 1\n255\n\n #"), ElementsAre(0x0A2023));
    EXPECT_THAT(read("P6\r\n1 1\r\n255\r\nabc"), ElementsAre(0x616263));
    EXPECT_THAT(read("P5 2 1 65535\n\x80\x80\0\0"s), ElementsAre(0x808080, 0));
    EXPECT_EQ(encode_ppm(Image(1, 2, {'a', 'b', 'c'})), "P6\n1 2\n255\nabcabc");
}

TEST(Ppm, RejectsAHugeHeaderWithoutAllocating) {
    EXPECT_THROW(decode_ppm("P6 2000000000 2000000000 255\nabc"), ImageError);
    EXPECT_THROW(decode_ppm("P3 1 1 255 1 2 300"), ImageError);
}

TEST(Codecs, KeepEveryPixel) {
    for (int seed = 1; seed < 20; ++seed) {
        const Image image = noise(seed, 23 - seed, seed);
        EXPECT_EQ(decode_png(encode_png(image)), image);
        EXPECT_EQ(decode_ppm(encode_ppm(image)), image);
    }
}

TEST(Codecs, RejectFilesThatAreCutShort) {
    const std::string png = encode_png(noise(4, 4, 1)), ppm = encode_ppm(noise(4, 4, 1));
    constexpr size_t kEndChunk = 12;
    for (size_t size = 0; size < png.size() - kEndChunk; ++size) {
        EXPECT_THROW(decode_png(png.substr(0, size)), ImageError) << size;
    }
    for (size_t size = 0; size < ppm.size(); ++size)
        EXPECT_THROW(decode_ppm(ppm.substr(0, size)), ImageError);
}

}  // namespace
}  // namespace chalk::test
