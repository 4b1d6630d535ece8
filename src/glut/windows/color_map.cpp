#include "glut/windows/color_map.h"

#include <cmath>
#include <string>

#include "glut/messages.h"
#include "glut/windows/window.h"

namespace chalk::glut {

ColorMap::ColorMap() {
    for (int index = 0; index < kSize; ++index) {
        const float grey = float(index) / (kSize - 1);
        set(index, index < 8 ? Color{float(index & 1), float(index >> 1 & 1), float(index >> 2)}
                             : Color{grey, grey, grey});
    }
}

void ColorMap::set(int index, Color color) {
    packed_[index] = 0xFF000000;
    for (int channel = 0; channel < 3; ++channel) {
        color[channel] = color[channel] > 0 ? std::min(color[channel], 1.0f) : 0;  // NaN too becomes 0
        packed_[index] |= uint32_t(std::lround(color[channel] * 255)) << 8 * channel;
    }
    colors_[index] = color;
}

namespace {

Window* with_color_map(const char* caller, Window* window) {
    if (!window || window->color_map) return window;
    warn(std::string(caller) + " needs a window made with GLUT_INDEX");
    return nullptr;
}

}  // namespace
}  // namespace chalk::glut

using namespace chalk::glut;

void glutSetColor(int index, GLfloat red, GLfloat green, GLfloat blue) {
    Window* window = with_color_map(__func__, current_window_for(__func__));
    if (!window) return;
    if (!ColorMap::has(index)) return warn("glutSetColor needs an index from 0 to 255");
    window->color_map->set(index, {red, green, blue});
    window->colors_changed = true;
}

GLfloat glutGetColor(int index, int component) {
    const Window* window = current_window_for(__func__);
    const bool valid = window && window->color_map && ColorMap::has(index) && component >= GLUT_RED &&
                       component <= GLUT_BLUE;
    return valid ? window->color_map->at(index)[component] : -1;
}

void glutCopyColormap(int from) {
    Window* window = with_color_map(__func__, current_window_for(__func__));
    const Window* source = with_color_map(__func__, window_for(__func__, from));
    if (!window || !source) return;
    *window->color_map = *source->color_map;
    window->colors_changed = true;
}
