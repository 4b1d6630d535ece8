// --steps: an animation of a method at work.
#pragma once

#include <filesystem>

#include "visibility/module/scenery.h"

namespace chalk::visibility {

/// Runs the method again, watching it. Throws FileError.
void write_steps(const std::filesystem::path& file, std::string_view method, const Scenery& scenery);

}  // namespace chalk::visibility
