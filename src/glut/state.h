// All that GLUT remembers between glutInit and the end of the main loop.
#pragma once

#include <map>
#include <memory>
#include <optional>

#include "glut/callback.h"
#include "glut/loop/timers.h"
#include "glut/menus/menu.h"
#include "glut/menus/popup.h"
#include "glut/windows/window.h"

namespace chalk::glut {

/// What the glutInit* calls and glutSetOption say about windows that are yet to be made.
struct WindowDefaults {
    WindowSize size{300, 300};
    WindowPoint position{-1, -1};
    unsigned display_mode = GLUT_RGB | GLUT_SINGLE | GLUT_DEPTH;
    bool iconic = false;
    bool allow_negative_position = false;
    int major_version = 1, minor_version = 0, context_flags = 0, context_profile = 0;
    int rendering_context = GLUT_CREATE_NEW_CONTEXT;
    int direct_rendering = GLUT_TRY_DIRECT_CONTEXT;
    int samples = 4, aux_buffers = 1;
};

struct GameMode {
    std::optional<WindowSize> size;
    int window = 0;
};

struct State {
    bool initialized = false;
    Nanoseconds start_time{};
    WindowDefaults defaults;
    GameMode game_mode;

    std::map<int, std::shared_ptr<Window>> windows;
    int last_window_id = 0;
    std::shared_ptr<Window> current_window;

    std::map<int, Menu> menus;
    int last_menu_id = 0, current_menu = 0;
    std::optional<Popup> popup;
    Callback<int> on_menu_state;
    Callback<int, int, int> on_menu_status;

    Timers timers;
    Callback<> on_idle;
    bool leaving_main_loop = false;
    int action_on_close = GLUT_ACTION_EXIT;
    bool report_gl_errors = false;

    std::optional<int> modifiers;  ///< only during an input callback
    bool key_repeat = true;
    bool skip_stale_motion = false;
};

/// Never destroyed: programs call exit() from callbacks and from forks, and call GLUT from exit handlers.
inline State& state() {
    static State& only = *new State;
    return only;
}

/// For a call that needs glutInit: warns if the program forgot it, and does its work.
void require_init(const char* caller);

/// Destroys every window and menu, and forgets all the rest.
void shut_down();

}  // namespace chalk::glut
