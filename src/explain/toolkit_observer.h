// What GLU and GLUT tell an observer, where their GL calls alone would not show a mistake.
#pragma once

#include <initializer_list>

#include "context/observer.h"

namespace chalk {

/// Why GLUT calls the program.
enum class Occasion { input, timer, idle, reshape, display };

/// What happens to every window in a trial: what uncovering it would cause, or what resizing it would.
enum class Trial { none, display, reshape_and_display };

class CHALK_SHARED ToolkitObserver : public Observer {
public:
    /// Comes before the function's work. A pointer is given as its address.
    virtual void on_toolkit_call(const char* name, std::span<const double> numbers) = 0;

    virtual void before_callback(Occasion occasion, const void* function) = 0;
    virtual void after_callback() = 0;

    /// Asked once a repeatable run is over and its pictures are written, until it answers `none`.
    virtual Trial next_trial() = 0;
};

template <typename Tell>
void tell_toolkit_observers(Tell tell) {
    for (Observer* observer : observers()) {
        if (auto* listener = dynamic_cast<ToolkitObserver*>(observer)) tell(*listener);
    }
}

inline void announce_toolkit_call(const char* name, std::initializer_list<double> numbers) {
    tell_toolkit_observers([&](ToolkitObserver& observer) { observer.on_toolkit_call(name, numbers); });
}

}  // namespace chalk
