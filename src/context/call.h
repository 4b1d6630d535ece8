#pragma once

#include <cstdint>

namespace chalk {

/// What has to happen before a command can run.
enum class Manner : uint8_t {
    changes_state,         ///< queued vertices are drawn, and a new FragmentState is due afterwards
    keeps_fragment_state,  ///< queued vertices are drawn
    client_state,          ///< nothing, if it is outside glBegin and glEnd
    allowed_in_begin,      ///< nothing
    makes_vertices,        ///< nothing; a display list stores the vertices, not the call
};

/// One call of a GL function.
struct Call {
    const char* name;
    const void* caller;  ///< the address that it returns to; the glCallList has it for calls from a list
    Manner manner;
};

}  // namespace chalk
