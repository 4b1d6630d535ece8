#pragma once

#include <stdexcept>

namespace chalk {

/// `message` names what is wrong with the caller's arguments.
inline void require(bool condition, const char* message) {
    if (!condition) throw std::invalid_argument(message);
}

}  // namespace chalk
