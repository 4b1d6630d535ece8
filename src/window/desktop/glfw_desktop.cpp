// The real desktop. GLFW forbids much inside its callbacks, so they only queue events.
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>
#include <poll.h>

#include <clocale>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "window/desktop/glfw_keyboard.h"
#include "window/desktop/glfw_window.h"
#include "window/desktop/x11_mishaps.h"

namespace chalk {
namespace {

class EventQueue {
public:
    void add(GLFWwindow* handle, const decltype(DesktopEvent::what)& what) {
        close_key_press();
        events_.push_back({GlfwWindow::of(handle).id(), what});
    }

    void add_key(GLFWwindow* handle, int key, int scancode, int action, int modifiers) {
        close_key_press();
        typing_window_ = GlfwWindow::of(handle).id();
        if (action != GLFW_RELEASE) return keyboard_.press(key, scancode, modifiers, action == GLFW_REPEAT);
        if (const auto release = keyboard_.release(scancode, modifiers)) add(handle, *release);
    }

    void add_character(GLFWwindow* handle, unsigned code_point) {
        typing_window_ = GlfwWindow::of(handle).id();
        keyboard_.type(code_point);
        close_key_press();
    }

    bool empty() const { return events_.empty(); }

    std::vector<DesktopEvent> take() {
        close_key_press();
        return std::exchange(events_, {});
    }

    /// GLFW gives no position with a button. Asking the server would give a later one.
    std::map<int, WindowPoint> pointer_in_window;

private:
    void close_key_press() {
        if (const auto press = keyboard_.take_press()) events_.push_back({typing_window_, *press});
    }

    std::vector<DesktopEvent> events_;
    GlfwKeyboard keyboard_;
    int typing_window_ = 0;
};

/// Never destroyed, since a program's own exit handlers may still use GLUT.
EventQueue& event_queue() {
    static auto& queue = *new EventQueue;
    return queue;
}

/// GLFW gives no modifiers with the wheel.
int held_modifiers(GLFWwindow* handle) {
    const auto bit = [&](int left, int right, int modifier) {
        return glfwGetKey(handle, left) || glfwGetKey(handle, right) ? modifier : 0;
    };
    return bit(GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT, GLUT_ACTIVE_SHIFT) |
           bit(GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL, GLUT_ACTIVE_CTRL) |
           bit(GLFW_KEY_LEFT_ALT, GLFW_KEY_RIGHT_ALT, GLUT_ACTIVE_ALT) |
           bit(GLFW_KEY_LEFT_SUPER, GLFW_KEY_RIGHT_SUPER, GLUT_ACTIVE_SUPER);
}

void on_pointer_motion(GLFWwindow* handle, double x, double y) {
    const WindowPoint point{int(std::floor(x)), int(std::floor(y))};
    event_queue().pointer_in_window[GlfwWindow::of(handle).id()] = point;
    event_queue().add(
        handle,
        InputEvent{.kind = InputEvent::Kind::motion, .point = point, .modifiers = held_modifiers(handle)});
}

void on_mouse_button(GLFWwindow* handle, int glfw_button, int action, int modifiers) {
    static constexpr Button kInGlfwOrder[] = {kLeftButton, kRightButton, kMiddleButton, kBackButton,
                                              kForwardButton};
    if (size_t(glfw_button) >= std::size(kInGlfwOrder)) return;
    const auto kind = action == GLFW_PRESS ? InputEvent::Kind::button_down : InputEvent::Kind::button_up;
    event_queue().add(handle,
                      InputEvent{.kind = kind,
                                 .button = kInGlfwOrder[glfw_button],
                                 .point = event_queue().pointer_in_window[GlfwWindow::of(handle).id()],
                                 .modifiers = modifiers_from_glfw(modifiers)});
}

void on_wheel(GLFWwindow* handle, double across, double up) {
    const Button direction = up > 0 ? kWheelUp : up < 0 ? kWheelDown : across > 0 ? kWheelLeft : kWheelRight;
    event_queue().add(handle, InputEvent{.kind = InputEvent::Kind::wheel,
                                         .button = direction,
                                         .modifiers = held_modifiers(handle)});
}

void listen_to(GLFWwindow* window) {
    using Kind = InputEvent::Kind;
    glfwSetKeyCallback(window, [](GLFWwindow* handle, int key, int scancode, int action, int modifiers) {
        event_queue().add_key(handle, key, scancode, action, modifiers);
    });
    // Unlike the plain character callback, this one also hears what is typed with Alt.
    glfwSetCharModsCallback(window, [](GLFWwindow* handle, unsigned code_point, int /*modifiers*/) {
        event_queue().add_character(handle, code_point);
    });
    glfwSetCursorPosCallback(window, on_pointer_motion);
    glfwSetMouseButtonCallback(window, on_mouse_button);
    glfwSetScrollCallback(window, on_wheel);
    glfwSetCursorEnterCallback(window, [](GLFWwindow* handle, int entered) {
        if (!entered) event_queue().add(handle, InputEvent{.kind = Kind::leave});
    });
    glfwSetFramebufferSizeCallback(window, [](GLFWwindow* handle, int width, int height) {
        const WindowSize size{std::clamp(width, 1, kMaxFramebufferSize),
                              std::clamp(height, 1, kMaxFramebufferSize)};
        event_queue().add(handle, InputEvent{.kind = Kind::resize, .size = size});
    });
    glfwSetWindowCloseCallback(
        window, [](GLFWwindow* handle) { event_queue().add(handle, InputEvent{.kind = Kind::close}); });
    glfwSetWindowPosCallback(window, [](GLFWwindow* handle, int x, int y) {
        event_queue().add(handle, WindowPoint{x, y});
    });
    glfwSetWindowIconifyCallback(window, [](GLFWwindow* handle, int iconic) {
        event_queue().add(handle, iconic ? Visibility::iconic : Visibility::shown);
    });
    glfwSetWindowRefreshCallback(window, [](GLFWwindow* handle) { GlfwWindow::of(handle).show_all(); });
}

void close_destroyed_windows() {
    for (const unsigned long x_id : take_destroyed_windows()) {
        if (const GlfwWindow* window = GlfwWindow::with_x_id(x_id)) {
            event_queue().add(window->handle(), InputEvent{.kind = InputEvent::Kind::close});
        }
    }
}

Monitor primary_monitor() {
    Monitor monitor;
    GLFWmonitor* handle = glfwGetPrimaryMonitor();
    if (const GLFWvidmode* mode = handle ? glfwGetVideoMode(handle) : nullptr) {
        monitor.pixels = {mode->width, mode->height};
        monitor.refresh_rate = std::max(mode->refreshRate, 0);
        glfwGetMonitorPhysicalSize(handle, &monitor.millimetres.width, &monitor.millimetres.height);
    }
    return monitor;
}

/// Gives an environment variable another value for as long as this lives.
class BorrowedVariable {
public:
    BorrowedVariable(const char* name, const char* value) : name_(name) {
        if (const char* before = std::getenv(name)) before_ = before;
        setenv(name, value, 1);
    }
    ~BorrowedVariable() { before_ ? setenv(name_, before_->c_str(), 1) : unsetenv(name_); }
    BorrowedVariable(const BorrowedVariable&) = delete;
    BorrowedVariable& operator=(const BorrowedVariable&) = delete;

private:
    const char* name_;
    std::optional<std::string> before_;
};

class GlfwDesktop final : public Desktop {
public:
    GlfwDesktop() { watch_for_destroyed_windows(glfwGetX11Display()); }

    bool has_screen() const override { return true; }
    Monitor monitor() const override { return monitor_; }

    std::unique_ptr<NativeWindow> open_window(int id, const WindowRequest& request,
                                              const std::shared_ptr<Compositor>& picture) override {
        const int rate = monitor_.refresh_rate > 0 ? monitor_.refresh_rate : kUsualRefreshRate;
        auto window = std::make_unique<GlfwWindow>(id, request, picture, rate);
        listen_to(window->handle());
        window->set_visibility(request.visibility);
        return window;
    }

    /// glfwWaitEvents would sleep on through a signal whose handler has called glutLeaveMainLoop.
    std::vector<DesktopEvent> wait_for_events(std::optional<Nanoseconds> limit) override {
        Display* display = glfwGetX11Display();
        close_destroyed_windows();
        if (limit != Nanoseconds(0) && event_queue().empty() && XPending(display) == 0) {
            pollfd connection{ConnectionNumber(display), POLLIN, 0};
            const int64_t nanoseconds = limit.value_or(Nanoseconds(0)).count();
            const timespec timeout{nanoseconds / std::nano::den, nanoseconds % std::nano::den};
            ppoll(&connection, 1, limit ? &timeout : nullptr, nullptr);
        }
        glfwPollEvents();
        return event_queue().take();
    }

    std::optional<JoystickState> joystick(int number) const override {
        if (number < 0 || number > GLFW_JOYSTICK_LAST || !glfwJoystickPresent(number)) return std::nullopt;
        int axis_count = 0, button_count = 0;
        const float* axes = glfwGetJoystickAxes(number, &axis_count);
        const unsigned char* buttons = glfwGetJoystickButtons(number, &button_count);
        return JoystickState{{axes, axes + axis_count}, std::vector<bool>(buttons, buttons + button_count)};
    }

private:
    const Monitor monitor_ = primary_monitor();
};

}  // namespace

std::unique_ptr<Desktop> open_glfw_desktop() {
    const char* display = std::getenv("DISPLAY");
    if (!display || !*display) return nullptr;
#ifdef GLFW_PLATFORM_X11
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
    // GLUT wants plain keys. An input method would swallow them, and its table is slow to read.
    const BorrowedVariable no_input_method("XMODIFIERS", "@im=none"), no_table("XCOMPOSEFILE", "/dev/null");
    // GLFW sets the locale, which is the program's to choose.
    const std::string locale = std::setlocale(LC_CTYPE, nullptr);
    // An X server resets when its last client leaves, and turns away whoever arrives just then.
    bool opened = glfwInit();
    for (int retry = 0; retry < 2 && !opened; ++retry) {
        really_sleep(std::chrono::milliseconds(20));
        opened = glfwInit();
    }
    std::setlocale(LC_CTYPE, locale.c_str());
    return opened ? std::make_unique<GlfwDesktop>() : nullptr;
}

}  // namespace chalk
