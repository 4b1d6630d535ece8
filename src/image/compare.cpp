#include "image/compare.h"

#include <algorithm>
#include <cstdlib>
#include <iomanip>
#include <sstream>
#include <unordered_map>

namespace chalk {
namespace {

bool within_levels(Rgb a, Rgb b, int levels) {
    return std::abs(a.r - b.r) <= levels && std::abs(a.g - b.g) <= levels && std::abs(a.b - b.b) <= levels;
}

bool found_near(Rgb colour, const Image& image, int x, int y, const Tolerance& tolerance) {
    const int shift = tolerance.shift;
    const Rect near =
        intersection(Rect::sized(x - shift, y - shift, 2 * shift + 1, 2 * shift + 1), image.bounds());
    for (int v = near.y0; v < near.y1; ++v) {
        for (int u = near.x0; u < near.x1; ++u) {
            if (within_levels(colour, image.at(u, v), tolerance.levels)) return true;
        }
    }
    return false;
}

Rgb commonest_colour(const Image& image) {
    std::unordered_map<uint32_t, int64_t> counts;
    Rgb commonest;
    int64_t most = 0;
    const auto pixels = image.pixels();
    for (auto run = pixels.begin(); run != pixels.end();) {
        const auto next = std::find_if(run, pixels.end(), [&](Rgb pixel) { return pixel != *run; });
        const int64_t count = counts[run->packed()] += next - run;
        if (count > most) {
            most = count;
            commonest = *run;
        }
        run = next;
    }
    return commonest;
}

}  // namespace

double Comparison::percent_off() const { return same_size() ? 100.0 * off / std::max<int64_t>(ink, 1) : 100; }

std::string Comparison::summary() const {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    if (same_size()) {
        text << std::fixed << std::setprecision(3) << percent_off() << "% of the ink is off (" << off
             << " of " << ink << " pixels)";
    } else {
        text << "the picture is " << actual_bounds.width() << " x " << actual_bounds.height() << ", not "
             << expected_bounds.width() << " x " << expected_bounds.height();
    }
    return text.str();
}

Comparison compare_images(const Image& expected, const Image& actual, const Tolerance& tolerance) {
    Comparison result;
    result.expected_bounds = expected.bounds();
    result.actual_bounds = actual.bounds();
    result.is_off.assign(expected.pixels().size(), !result.same_size());
    if (!result.same_size()) return result;

    const Rgb background = commonest_colour(expected);
    for (int y = 0; y < expected.height(); ++y) {
        for (int x = 0; x < expected.width(); ++x) {
            const Rgb a = expected.at(x, y), b = actual.at(x, y);
            result.ink += a != background || b != background;
            if (a == b ||
                (found_near(a, actual, x, y, tolerance) && found_near(b, expected, x, y, tolerance)))
                continue;
            result.is_off[size_t(y) * expected.width() + x] = true;
            ++result.off;
        }
    }
    result.matches = result.percent_off() <= tolerance.percent;
    return result;
}

Image difference_picture(const Image& expected, const Comparison& comparison) {
    Image picture = expected;
    size_t index = 0;
    for (Rgb& pixel : picture.pixels()) {
        const uint8_t faded = 192 + (pixel.r + 2 * pixel.g + pixel.b) / 16;
        pixel = comparison.is_off[index++] ? Rgb{255, 0, 0} : Rgb{faded, faded, faded};
    }
    return picture;
}

}  // namespace chalk
