// The run options that reach the module as CHALKGL_* variables.
#pragma once

#include <filesystem>
#include <string>

#include "chalk/hidden_line.h"

namespace chalk::visibility {

struct Settings {
    std::string method;
    std::filesystem::path steps_file, svg_file, counts_file;
    HiddenParts hidden_parts = HiddenParts::removed;
    bool quiet = false, in_window = false;

    /// Throws if a value is wrong, or a file could not be written later.
    static Settings from_environment();
};

}  // namespace chalk::visibility
