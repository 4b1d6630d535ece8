// Takes an event in a top-level window to the subwindow, the menu or the callback that it is for.
#pragma once

#include "glut/windows/window.h"
#include "window/input.h"

namespace chalk::glut {

void deliver(Window& top_level, const InputEvent& event);

}  // namespace chalk::glut
