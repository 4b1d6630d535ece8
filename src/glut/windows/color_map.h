// The colours that the indices of a GLUT_INDEX window stand for.
#pragma once

#include <array>
#include <cstdint>

namespace chalk::glut {

class ColorMap {
public:
    static constexpr int kSize = 256;
    using Color = std::array<float, 3>;

    /// Black, red, green, yellow, blue, magenta, cyan and white, as on the workstations that the textbooks
    /// were written for. The rest is a ramp of greys.
    ColorMap();

    static bool has(int index) { return index >= 0 && index < kSize; }
    const Color& at(int index) const { return colors_[index]; }
    /// Components are held to 0..1.
    void set(int index, Color color);

    /// As `ImageView::palette` wants it.
    const uint32_t* palette() const { return packed_.data(); }

private:
    std::array<Color, kSize> colors_{};
    std::array<uint32_t, kSize> packed_{};
};

}  // namespace chalk::glut
