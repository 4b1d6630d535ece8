#include <algorithm>
#include <charconv>

#include "image/codecs.h"

namespace chalk {
namespace {

[[noreturn]] void reject_ppm(const std::string& cause) {
    throw ImageError("not a usable PPM picture (" + cause + ")");
}

class PpmReader {
public:
    explicit PpmReader(std::string_view bytes) : rest_(bytes) {}

    Image read() {
        const std::string_view kind = take(2);
        binary_ = kind == "P5" || kind == "P6";
        const bool grey = kind == "P2" || kind == "P5";
        if (!binary_ && !grey && kind != "P3") reject_ppm("it must begin with P2, P3, P5 or P6");
        const int width = number(), height = number();
        largest_ = number();
        if (width == 0 || height == 0 || largest_ == 0 || largest_ > 0xFFFF) reject_ppm("bad header");
        const size_t samples = size_t(width) * height * (grey ? 1 : 3);
        if (samples > rest_.size()) reject_ppm("the file is cut short");
        // One white-space byte ends the header, or two where a Windows program wrote it.
        if (binary_) take(rest_.starts_with("\r\n") && rest_.size() == 2 + samples * sample_size() ? 2 : 1);

        Image image(width, height);
        for (Rgb& pixel : image.pixels()) {
            const uint8_t first = sample();
            pixel = grey ? Rgb{first, first, first} : Rgb{first, sample(), sample()};
        }
        return image;
    }

private:
    size_t sample_size() const { return largest_ > 0xFF ? 2 : 1; }

    std::string_view take(size_t count) {
        if (rest_.size() < count) reject_ppm("the file is cut short");
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(count);
        return taken;
    }

    int number() {
        take(rest_.find_first_not_of(" \t\r\n"));
        while (rest_.starts_with('#')) {
            take(rest_.find_first_of("\r\n"));
            take(rest_.find_first_not_of(" \t\r\n"));
        }
        int value = 0;
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
        if (error != std::errc() || value < 0) reject_ppm("a number is missing or out of range");
        take(end - rest_.data());
        return value;
    }

    uint8_t sample() {
        int value = binary_ ? 0 : number();
        for (const uint8_t byte : take(binary_ ? sample_size() : 0)) value = value << 8 | byte;
        if (value > largest_) reject_ppm("a sample exceeds the header's largest value");
        return largest_ == 255 ? value : (value * 255 + largest_ / 2) / largest_;
    }

    std::string_view rest_;
    bool binary_ = false;
    int largest_ = 0;
};

}  // namespace

Image decode_ppm(std::string_view bytes) { return PpmReader(bytes).read(); }

std::string encode_ppm(const Image& image) {
    std::string bytes =
        "P6\n" + std::to_string(image.width()) + " " + std::to_string(image.height()) + "\n255\n";
    return bytes.append(reinterpret_cast<const char*>(image.pixels().data()), image.pixels().size_bytes());
}

}  // namespace chalk
