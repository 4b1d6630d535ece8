#include "glut/windows/display_mode.h"

#include <GL/freeglut.h>

#include <algorithm>
#include <string>

#include "glut/messages.h"
#include "text/strings.h"

namespace chalk::glut {
namespace {

struct Capability {
    std::string_view name;
    unsigned bit;
};

// clang-format off
constexpr Capability kCapabilities[] = {
    {"acc", GLUT_ACCUM}, {"acca", GLUT_ACCUM}, {"alpha", GLUT_ALPHA}, {"auxbufs", GLUT_AUX},
    {"borderless", GLUT_BORDERLESS}, {"depth", GLUT_DEPTH}, {"double", GLUT_DOUBLE}, {"index", GLUT_INDEX},
    {"luminance", GLUT_LUMINANCE}, {"samples", GLUT_MULTISAMPLE}, {"stencil", GLUT_STENCIL},
    {"stereo", GLUT_STEREO},
    // These ask for what every window has, or only put the choices in order.
    {"rgb", 0}, {"rgba", 0}, {"red", 0}, {"green", 0}, {"blue", 0}, {"buffer", 0}, {"single", 0},
    {"conformant", 0}, {"slow", 0}, {"num", 0}, {"xvisual", 0}, {"xtruecolor", 0}, {"xdirectcolor", 0},
    {"xpseudocolor", 0}, {"xstaticcolor", 0}, {"xgrayscale", 0}, {"xstaticgray", 0}, {"win32pfd", 0}};
// clang-format on

}  // namespace

PixelFormat pixel_format_for(unsigned mode) {
    const bool color_index = mode & GLUT_INDEX;
    return {.color_index = color_index,
            .double_buffered = bool(mode & GLUT_DOUBLE),
            .stereo = bool(mode & GLUT_STEREO),
            .alpha = mode & GLUT_ALPHA && !color_index,
            // Real drivers pack stencil with depth, and programs that ask for one count on both.
            .depth_bits = mode & (GLUT_DEPTH | GLUT_STENCIL) ? 24 : 0,
            .stencil = bool(mode & GLUT_STENCIL),
            .accumulation = mode & GLUT_ACCUM && !color_index,
            .samples = mode & GLUT_MULTISAMPLE && !color_index ? 4 : 1};
}

unsigned display_mode_from(std::string_view text) {
    unsigned mode = 0;
    const std::string spaced = replace_all(text, "\t", " ");
    for (const std::string_view word : split(spaced, ' ')) {
        if (word.empty()) continue;
        const std::string_view name = word.substr(0, word.find_first_of("=<>~!"));
        const std::string_view condition = word.substr(name.size());
        const auto* known =
            std::find_if(std::begin(kCapabilities), std::end(kCapabilities),
                         [&](const Capability& capability) { return capability.name == name; });
        if (known == std::end(kCapabilities)) {
            warn("glutInitDisplayString does not know \"" + std::string(word) + "\", and ignores it");
        } else if (condition != "=0" && condition != "<=0" && condition != "<1") {
            mode |= known->bit;
        }
    }
    return mode;
}

}  // namespace chalk::glut
