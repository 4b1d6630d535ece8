#include "window/desktop/x11_mishaps.h"

#include <X11/Xlibint.h>

#include <utility>

#undef min  // Xlibint.h defines these two
#undef max

namespace chalk {
namespace {

Bool (*convert_destroy_event)(Display*, XEvent*, xEvent*) = nullptr;

std::vector<unsigned long>& destroyed_windows() {
    static auto& windows = *new std::vector<unsigned long>;
    return windows;
}

Bool note_destroyed_window(Display* display, XEvent* event, xEvent* wire) {
    destroyed_windows().push_back(wire->u.destroyNotify.window);
    return convert_destroy_event(display, event, wire);
}

}  // namespace

void watch_for_destroyed_windows(Display* display) {
    convert_destroy_event = XESetWireToEvent(display, DestroyNotify, note_destroyed_window);
    for (const int error : {BadWindow, BadDrawable, BadMatch}) {
        XESetWireToError(display, error, [](Display*, XErrorEvent*, xError*) -> Bool { return False; });
    }
}

std::vector<unsigned long> take_destroyed_windows() { return std::exchange(destroyed_windows(), {}); }

}  // namespace chalk
