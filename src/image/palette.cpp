#include "image/palette.h"

#include <algorithm>
#include <span>
#include <unordered_map>

namespace chalk {
namespace {

struct ColourCount {
    Rgb colour;
    int64_t count = 0;
};

/// Some of the picture's colours, which one palette entry will stand for.
struct ColourBox {
    explicit ColourBox(std::span<ColourCount> members) : colours(members) {
        for (const auto channel : {&Rgb::r, &Rgb::g, &Rgb::b}) {
            double count = 0, sum = 0, squares = 0;
            for (const ColourCount& entry : colours) {
                const double level = entry.colour.*channel;
                count += entry.count;
                sum += entry.count * level;
                squares += entry.count * level * level;
            }
            mean.*channel = uint8_t(int(2 * sum / count + 1) / 2);
            const double error = squares - sum * sum / count;
            if (colours.size() > 1 && error > worst_error) {
                worst_error = error;
                worst_channel = channel;
                cut = sum / count;
            }
        }
    }

    std::span<ColourCount> colours;
    Rgb mean;
    uint8_t Rgb::*worst_channel = &Rgb::r;
    double worst_error = 0;
    double cut = 0;
};

std::vector<ColourCount> count_colours(const Image& image) {
    std::unordered_map<uint32_t, ColourCount> counts;
    for (const Rgb pixel : image.pixels())
        ++counts.try_emplace(pixel.packed(), ColourCount{pixel}).first->second.count;
    std::vector<ColourCount> colours;
    colours.reserve(counts.size());
    for (const auto& [key, entry] : counts) colours.push_back(entry);
    return colours;
}

std::vector<ColourBox> cut_into_boxes(std::span<ColourCount> colours) {
    std::vector<ColourBox> boxes{ColourBox(colours)};
    while (boxes.size() < IndexedPixels::kMaxColours) {
        ColourBox& worst = *std::ranges::max_element(boxes, {}, &ColourBox::worst_error);
        if (worst.worst_error == 0) break;
        const std::span<ColourCount> all = worst.colours;
        const auto middle = std::partition(all.begin(), all.end(), [&](const ColourCount& entry) {
            return entry.colour.*worst.worst_channel < worst.cut;
        });
        if (middle == all.begin() || middle == all.end()) break;
        worst = ColourBox({all.begin(), middle});
        boxes.emplace_back(std::span(middle, all.end()));
    }
    return boxes;
}

}  // namespace

IndexedPixels reduce_colours(const Image& image) {
    IndexedPixels result;
    if (image.empty()) return result;
    std::vector<ColourCount> colours = count_colours(image);
    std::unordered_map<uint32_t, uint8_t> index_of;
    for (const ColourBox& box : cut_into_boxes(colours)) {
        for (const ColourCount& entry : box.colours) index_of[entry.colour.packed()] = result.palette.size();
        result.palette.push_back(box.mean);
    }
    result.indices.reserve(image.pixels().size());
    for (const Rgb pixel : image.pixels()) result.indices.push_back(index_of[pixel.packed()]);
    return result;
}

}  // namespace chalk
