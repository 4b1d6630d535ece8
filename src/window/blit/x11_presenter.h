// Puts pixels in an X window or pixmap. It needs neither GLFW nor GLX on the server.
#pragma once

#include <memory>
#include <string>

#include "math/rect.h"
#include "raster/pixel_format.h"

namespace chalk {

/// Uses MIT-SHM while that works, and XPutImage otherwise. It has a connection of its own, so any one thread
/// at a time may call it, and its X errors never reach the program's error handler.
class X11Presenter {
public:
    /// The server must already know `drawable`. Throws std::runtime_error if the display cannot be opened.
    X11Presenter(std::string display_name, unsigned long drawable);
    ~X11Presenter();
    X11Presenter(const X11Presenter&) = delete;
    X11Presenter& operator=(const X11Presenter&) = delete;

    /// The memory to draw in, always as `PixelLayout::bgra`. A new size gives new, black memory.
    /// Throws std::bad_alloc.
    ImageView picture(int width, int height);

    /// Shows that part of the picture, counted from its bottom row, and returns once the server has it.
    /// The picture's top left corner goes to the drawable's. A drawable that has gone is no fault.
    void present(const Rect& changed);

    bool uses_shared_memory() const;

private:
    class Connection;
    class Memory;

    void reconnect_after_fork();

    std::string display_name_;
    unsigned long drawable_;
    std::unique_ptr<Memory> memory_;
    std::unique_ptr<Connection> connection_;
};

}  // namespace chalk
