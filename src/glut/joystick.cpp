// Joysticks. The callback follows the first one.
#include "glut/joystick.h"

#include <map>

#include "glut/loop/run.h"
#include "glut/state.h"

namespace chalk::glut {
namespace {

AxisCalibration& calibration_of(int joystick, int axis) {
    static auto& calibrations = *new std::map<std::pair<int, int>, AxisCalibration>;
    return calibrations[{joystick, axis}];
}

void report_joystick(Window& window) {
    const std::optional<JoystickState> joystick = run().joystick(0);
    if (!joystick) return;
    unsigned buttons = 0;
    for (size_t i = 0; i < std::min<size_t>(joystick->buttons.size(), 32); ++i) {
        buttons |= unsigned(joystick->buttons[i]) << i;
    }
    const auto axis = [&](size_t i) {
        return i < joystick->axes.size() ? int(calibration_of(0, i).position(joystick->axes[i]) * 1000) : 0;
    };
    call_back(window, &WindowCallbacks::joystick, buttons, axis(0), axis(1), axis(2));
}

/// With no joystick nothing is polled, so an idle window still uses no CPU.
void keep_polling_joystick(Window& window) {
    if (window.joystick_is_polled || window.joystick_interval <= 0 || !run().joystick(0)) return;
    window.joystick_is_polled = true;
    state().timers.add(run().now(), std::chrono::milliseconds(window.joystick_interval), [id = window.id] {
        Window* polled = find_window(id);
        if (!polled) return;
        polled->joystick_is_polled = false;
        keep_polling_joystick(*polled);
        if (polled->joystick_interval > 0) report_joystick(*polled);
    });
}

void set_joystick_callback(const char* caller, Callback<unsigned, int, int, int> callback, int interval) {
    Window* window = current_window_for(caller);
    if (!window) return;
    window->callbacks.joystick = callback;
    window->joystick_interval = callback ? interval : 0;
    keep_polling_joystick(*window);
}

void get_for_each_axis(int joystick, float AxisCalibration::*field, float* values) {
    const int axes = values ? glutJoystickGetNumAxes(joystick) : 0;
    for (int axis = 0; axis < axes; ++axis) values[axis] = calibration_of(joystick, axis).*field;
}

void set_for_each_axis(int joystick, float AxisCalibration::*field, const float* values) {
    const int axes = values ? glutJoystickGetNumAxes(joystick) : 0;
    for (int axis = 0; axis < axes; ++axis) calibration_of(joystick, axis).*field = values[axis];
}

}  // namespace
}  // namespace chalk::glut

using namespace chalk::glut;

void glutJoystickFunc(void (*function)(unsigned, int, int, int), int interval) {
    set_joystick_callback(__func__, Callback(function), interval);
}

void glutJoystickFuncUcall(void (*function)(unsigned, int, int, int, void*), int interval, void* data) {
    set_joystick_callback(__func__, {function, data}, interval);
}

void glutForceJoystickFunc() {
    if (Window* window = current_window_for(__func__)) report_joystick(*window);
}

int glutJoystickNotWorking(int number) { return !run().joystick(number); }

int glutJoystickGetNumAxes(int number) {
    const auto joystick = run().joystick(number);
    return joystick ? int(joystick->axes.size()) : 0;
}

int glutJoystickGetNumButtons(int number) {
    const auto joystick = run().joystick(number);
    return joystick ? int(joystick->buttons.size()) : 0;
}

float glutJoystickGetDeadBand(int number, int axis) { return calibration_of(number, axis).dead_band; }
void glutJoystickSetDeadBand(int number, int axis, float value) {
    calibration_of(number, axis).dead_band = value;
}
float glutJoystickGetSaturation(int number, int axis) { return calibration_of(number, axis).saturation; }
void glutJoystickSetSaturation(int number, int axis, float value) {
    calibration_of(number, axis).saturation = value;
}

void glutJoystickGetMinRange(int number, float* axes) {
    get_for_each_axis(number, &AxisCalibration::least, axes);
}
void glutJoystickSetMinRange(int number, float* axes) {
    set_for_each_axis(number, &AxisCalibration::least, axes);
}
void glutJoystickGetMaxRange(int number, float* axes) {
    get_for_each_axis(number, &AxisCalibration::most, axes);
}
void glutJoystickSetMaxRange(int number, float* axes) {
    set_for_each_axis(number, &AxisCalibration::most, axes);
}
void glutJoystickGetCenter(int number, float* axes) {
    get_for_each_axis(number, &AxisCalibration::center, axes);
}
void glutJoystickSetCenter(int number, float* axes) {
    set_for_each_axis(number, &AxisCalibration::center, axes);
}
