// Finishing files when the program ends without telling us.
#pragma once

#include <functional>

namespace chalk {

/// Calls `wish` when this process, but not a fork of it, calls exit(). Calls it on another thread for
/// Ctrl-C, SIGTERM and SIGHUP, unless the program handles them; the signal then ends the process as usual.
/// It may be called both ways, and must not throw. A process has one last wish.
void set_last_wish(std::function<void()> wish);

}  // namespace chalk
