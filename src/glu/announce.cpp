#include "glu/announce.h"

#include "explain/toolkit_observer.h"

namespace chalk {

/// Weak, so that this library also runs on another libGL.
__attribute__((weak)) const std::vector<Observer*>& observers();

void glu::announce(const char* function, std::initializer_list<double> arguments) {
    if (&observers) announce_toolkit_call(function, arguments);
}

}  // namespace chalk
