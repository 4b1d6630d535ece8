#pragma once

#include <string>

#include "base/shared.h"

namespace chalk {

/// Prints "ChalkGL: " and `text` on standard error, unless this process has said just that before.
CHALK_SHARED void say_once(const std::string& text);

}  // namespace chalk
