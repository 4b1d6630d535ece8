// The calls that give the current window its callbacks.
#include "glut/messages.h"
#include "glut/windows/window.h"

using namespace chalk::glut;

namespace {

template <class Function, class... Given>
void set_window_callback(const char* caller, Function WindowCallbacks::*which, Given... given) {
    if (Window* window = current_window_for(caller)) window->callbacks.*which = Function(given...);
}

}  // namespace

/// Defines glutNameFunc and glutNameFuncUcall, for a callback with the listed parameters.
#define WINDOW_CALLBACK(Name, member, ...)                                                       \
    void glut##Name##Func(void (*function)(__VA_ARGS__)) {                                       \
        set_window_callback(__func__, &WindowCallbacks::member, function);                       \
    }                                                                                            \
    void glut##Name##FuncUcall(void (*function)(__VA_ARGS__ __VA_OPT__(, ) void*), void* data) { \
        set_window_callback(__func__, &WindowCallbacks::member, function, data);                 \
    }

WINDOW_CALLBACK(Display, display)
WINDOW_CALLBACK(InitContext, init_context)
WINDOW_CALLBACK(Close, close)
WINDOW_CALLBACK(WMClose, close)
WINDOW_CALLBACK(Reshape, reshape, int, int)
WINDOW_CALLBACK(Position, position, int, int)
WINDOW_CALLBACK(Visibility, visibility, int)
WINDOW_CALLBACK(WindowStatus, window_status, int)
WINDOW_CALLBACK(Keyboard, keyboard, unsigned char, int, int)
WINDOW_CALLBACK(KeyboardUp, keyboard_up, unsigned char, int, int)
WINDOW_CALLBACK(Special, special, int, int, int)
WINDOW_CALLBACK(SpecialUp, special_up, int, int, int)
WINDOW_CALLBACK(Mouse, mouse, int, int, int, int)
WINDOW_CALLBACK(MouseWheel, wheel, int, int, int, int)
WINDOW_CALLBACK(Motion, motion, int, int)
WINDOW_CALLBACK(PassiveMotion, passive_motion, int, int)
WINDOW_CALLBACK(Entry, entry, int)
WINDOW_CALLBACK(MultiEntry, multi_entry, int, int)
WINDOW_CALLBACK(MultiButton, multi_button, int, int, int, int, int)
WINDOW_CALLBACK(MultiMotion, multi_motion, int, int, int)
WINDOW_CALLBACK(MultiPassive, multi_passive, int, int, int)
