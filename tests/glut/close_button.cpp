// close_button WINDOW: asks an X window to close, as a window manager does. Debian 12's xdotool cannot.
#include <X11/Xlib.h>

#include <cstdlib>

int main(int count, char** arguments) {
    Display* display = XOpenDisplay(nullptr);
    if (!display || count != 2) return 1;
    XEvent event{};
    event.xclient.type = ClientMessage;
    event.xclient.window = std::strtoul(arguments[1], nullptr, 10);
    event.xclient.message_type = XInternAtom(display, "WM_PROTOCOLS", False);
    event.xclient.format = 32;
    event.xclient.data.l[0] = long(XInternAtom(display, "WM_DELETE_WINDOW", False));
    XSendEvent(display, event.xclient.window, False, NoEventMask, &event);
    XCloseDisplay(display);
}
