// Another X client may destroy one of our windows. GLFW ignores the news, and dies of the errors that follow.
#pragma once

#include <vector>

struct _XDisplay;

namespace chalk {

/// From now on this connection notes destroyed windows, and ignores the errors that they cause.
void watch_for_destroyed_windows(_XDisplay* display);

/// The X ids of those noted since the last call.
std::vector<unsigned long> take_destroyed_windows();

}  // namespace chalk
