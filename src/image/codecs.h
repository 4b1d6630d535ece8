// Still pictures as the bytes of a file. Each function throws ImageError.
#pragma once

#include <string>
#include <string_view>

#include "image/image.h"

namespace chalk {

inline constexpr std::string_view kPngSignature = "\x89PNG\r\n\x1A\n";

/// Any colour type, depth and interlacing. Samples are taken as stored: alpha and gamma are ignored.
Image decode_png(std::string_view bytes);
std::string encode_png(const Image& image);

/// Plain or binary, colour or grey (P2, P3, P5, P6), with any largest value.
Image decode_ppm(std::string_view bytes);
std::string encode_ppm(const Image& image);

}  // namespace chalk
