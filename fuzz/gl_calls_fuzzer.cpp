// Any sequence of GL calls, in any kind of window. The calls themselves are in gl_calls/.
#include <array>

#include "context/surface.h"
#include "gl_calls/input.h"

namespace chalk::fuzz {
namespace {

/// More than one tile, with a ragged edge.
constexpr int kLargestWindow = 90;

class Window final : public Surface {
public:
    using Surface::Surface;

    void flushed() override {
        std::vector<uint8_t> picture(size_t(width()) * height() * 4);
        copy_changes(
            {picture.data(), width() * 4, format().color_index ? PixelLayout::index : PixelLayout::bgra});
    }
};

PixelFormat any_format(Input& input) {
    return {.color_index = input.one_in(8),
            .double_buffered = input.one_in(2),
            .stereo = input.one_in(8),
            .alpha = input.one_in(2),
            .depth_bits = input.among(std::array{24, 24, 16, 0}),
            .stencil = !input.one_in(4),
            .accumulation = !input.one_in(4),
            .samples = input.one_in(4) ? 4 : 1};
}

Actions all_actions() {
    Actions all;
    for (const Actions& some : {vertex_actions(), state_actions(), image_actions()})
        all.insert(all.end(), some.begin(), some.end());
    return all;
}

void play(Input& input) {
    static const Actions actions = all_actions();
    const auto any_size = [&] { return input.between(1, kLargestWindow); };
    const PixelFormat format = any_format(input);
    Window window{format, any_size(), any_size()};
    const std::shared_ptr<Context> first = create_context(format);
    const std::array contexts{first, create_context(format, first.get())};
    make_current(first, window, window);

    const Actions window_actions = {
        [&](Input&) { window.swap_buffers(); },
        [&](Input&) { window.resize(any_size(), kLargestWindow); },
        [&](Input&) { make_current(input.among(contexts), window, window); },
    };
    while (!input.is_spent()) {
        input.among(input.one_in(100) ? window_actions : actions)(input);
        input.end_call();
    }
    glEnd();
    glFinish();
    release_current();
}

}  // namespace
}  // namespace chalk::fuzz

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    chalk::fuzz::Input input(data, size);
    chalk::fuzz::play(input);
    return 0;
}
