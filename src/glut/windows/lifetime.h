// Making windows and destroying them.
#pragma once

#include <string>

#include "glut/windows/window.h"

namespace chalk::glut {

/// Held to what a framebuffer can be.
WindowSize possible_size(WindowSize size);
WindowPoint possible_position(WindowPoint position);

/// It becomes the current window. Throws if there is no memory for it, or the desktop refuses it.
Window& create_top_level_window(const std::string& title, WindowSize size);

/// The window and its subwindows stop existing for the program. The callback that asked may still be using
/// them, so the rest waits for finish_closing_windows().
void begin_closing(Window& window);
void finish_closing_windows();

}  // namespace chalk::glut
