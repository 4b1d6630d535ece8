// The calls that act on an existing window.
#include "glut/messages.h"
#include "glut/state.h"
#include "glut/windows/lifetime.h"

using namespace chalk;
using namespace chalk::glut;

namespace {

Window* current_top_level_for(const char* caller) {
    Window* window = current_window_for(caller);
    if (!window || !window->parent) return window;
    warn(std::string(caller) + " does nothing for a subwindow");
    return nullptr;
}

/// Giving a window a size or a place takes it out of full screen.
WindowRequests& windowed_requests(Window& window) {
    if (!window.parent) window.requests.full_screen = false;
    return window.requests;
}

bool is_cursor(int cursor) {
    return (cursor >= GLUT_CURSOR_RIGHT_ARROW && cursor <= GLUT_CURSOR_BOTTOM_LEFT_CORNER) ||
           (cursor >= GLUT_CURSOR_INHERIT && cursor <= GLUT_CURSOR_FULL_CROSSHAIR);
}

}  // namespace

void glutSetWindow(int id) {
    if (Window* window = window_for(__func__, id)) set_current_window(*window);
}

int glutGetWindow() { return state().current_window ? state().current_window->id : 0; }

void glutSetWindowData(void* data) {
    if (Window* window = current_window_for(__func__)) window->user_data = data;
}

void* glutGetWindowData() {
    const Window* window = current_window_for(__func__);
    return window ? window->user_data : nullptr;
}

void glutPostRedisplay() {
    if (Window* window = current_window_for(__func__)) window->needs_display = true;
}

void glutPostWindowRedisplay(int id) {
    if (Window* window = window_for(__func__, id)) window->needs_display = true;
}

void glutSwapBuffers() {
    if (Window* window = current_window_for(__func__)) window->swap();
}

void glutSetWindowTitle(const char* title) {
    if (Window* window = current_top_level_for(__func__)) window->top->native->set_title(title ? title : "");
}

void glutSetIconTitle(const char* title) {
    if (Window* window = current_top_level_for(__func__))
        window->top->native->set_icon_title(title ? title : "");
}

void glutPositionWindow(int x, int y) {
    if (Window* window = current_window_for(__func__)) {
        windowed_requests(*window).position = possible_position({x, y});
    }
}

void glutReshapeWindow(int width, int height) {
    if (Window* window = current_window_for(__func__)) {
        windowed_requests(*window).size = possible_size({width, height});
    }
}

void glutShowWindow() {
    if (Window* window = current_window_for(__func__)) window->requests.visibility = Visibility::shown;
}

void glutHideWindow() {
    if (Window* window = current_window_for(__func__)) window->requests.visibility = Visibility::hidden;
}

void glutIconifyWindow() {
    if (Window* window = current_top_level_for(__func__)) window->requests.visibility = Visibility::iconic;
}

void glutPushWindow() {
    if (Window* window = current_window_for(__func__)) window->requests.on_top = false;
}

void glutPopWindow() {
    if (Window* window = current_window_for(__func__)) window->requests.on_top = true;
}

void glutFullScreen() {
    if (Window* window = current_top_level_for(__func__)) {
        window->requests.full_screen = true;
        window->requests.size.reset();
        window->requests.position.reset();
    }
}

void glutLeaveFullScreen() {
    if (Window* window = current_top_level_for(__func__)) window->requests.full_screen = false;
}

void glutFullScreenToggle() {
    if (const Window* window = current_top_level_for(__func__)) {
        window->requests.full_screen.value_or(window->top->full_screen) ? glutLeaveFullScreen()
                                                                        : glutFullScreen();
    }
}

void glutSetCursor(int cursor) {
    if (!is_cursor(cursor)) return warn("glutSetCursor needs one of the GLUT_CURSOR_ values");
    if (Window* window = current_window_for(__func__)) {
        window->cursor = cursor;
        window->update_cursor();
    }
}

void glutWarpPointer(int x, int y) {
    if (Window* window = current_window_for(__func__)) {
        window->requests.pointer = possible_position({x, y});
        window->top->native->warp_pointer(window->offset() + *window->requests.pointer);
    }
}
