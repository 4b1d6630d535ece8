// Game mode is a full-screen window. The monitor keeps its video mode, so a crash cannot leave it in another.
#include <cstdlib>
#include <string_view>

#include "glut/loop/run.h"
#include "glut/messages.h"
#include "glut/state.h"
#include "glut/windows/lifetime.h"

namespace chalk::glut {
namespace {

int positive_number_at(const char* text) {
    return int(std::clamp<long>(std::strtol(text, nullptr, 10), 0, kMaxFramebufferSize));
}

/// From "640x480:32@60" or "width=640 height=480".
std::optional<WindowSize> game_mode_size_in(std::string_view text) {
    const auto number_after = [&](std::string_view mark) {
        const size_t at = text.find(mark);
        const size_t digits = text.find_first_of("0123456789", at);
        return digits == std::string_view::npos ? 0 : positive_number_at(text.data() + digits);
    };
    WindowSize size{positive_number_at(text.data()), number_after("x")};
    if (size.width == 0) size = {number_after("width"), number_after("height")};
    return size.width > 0 && size.height > 0 ? std::optional(size) : std::nullopt;
}

/// A repeatable run has no real monitor to keep to, so it gives what was asked.
WindowSize game_mode_size() {
    const WindowSize screen = run().monitor().pixels;
    return run().is_repeatable() ? state().game_mode.size.value_or(screen) : screen;
}

}  // namespace
}  // namespace chalk::glut

using namespace chalk::glut;

void glutGameModeString(const char* text) { state().game_mode.size = game_mode_size_in(text ? text : ""); }

int glutEnterGameMode() {
    require_init(__func__);
    glutLeaveGameMode();
    return guarded([] {
        const Window& window = create_top_level_window(run().options().name, game_mode_size());
        window.top->native->set_full_screen(true);
        window.top->full_screen = true;
        window.top->size_before_full_screen = window.size();
        return state().game_mode.window = window.id;
    });
}

void glutLeaveGameMode() {
    if (Window* window = find_window(state().game_mode.window)) begin_closing(*window);
}

int glutGameModeGet(GLenum what) {
    switch (what) {
        case GLUT_GAME_MODE_ACTIVE: return state().game_mode.window != 0;
        case GLUT_GAME_MODE_POSSIBLE: return true;
        case GLUT_GAME_MODE_WIDTH: return game_mode_size().width;
        case GLUT_GAME_MODE_HEIGHT: return game_mode_size().height;
        case GLUT_GAME_MODE_PIXEL_DEPTH: return 32;
        case GLUT_GAME_MODE_REFRESH_RATE: return run().refresh_rate();
        case GLUT_GAME_MODE_DISPLAY_CHANGED: return false;
        default: return unknown_query(__func__, what);
    }
}
