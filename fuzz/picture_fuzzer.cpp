// Any bytes as a PNG or a PPM: the result is a picture that survives a round trip, or an ImageError.
#include <cstdlib>

#include "image/codecs.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace chalk;
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    try {
        const Image image = bytes.starts_with(kPngSignature) ? decode_png(bytes) : decode_ppm(bytes);
        if (decode_ppm(encode_ppm(image)) != image) std::abort();
    } catch (const ImageError&) {
        return 0;
    }
    return 0;
}
