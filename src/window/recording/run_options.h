// The CHALKGL_* variables that say how a program is to be run. An empty one counts as unset.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "window/input.h"

namespace chalk {

struct RunOptions {
    std::filesystem::path out, script, record;
    std::filesystem::path snapshots;  ///< a folder
    std::string name;                 ///< of the program, for a picture that nobody named
    std::optional<int> frames;
    std::optional<WindowSize> size;
    std::optional<bool> vsync;  ///< whether buffer swaps wait for the refresh
    bool quiet = false;
};

/// Throws std::runtime_error, naming the variable and what it should hold.
RunOptions read_run_options();

}  // namespace chalk
