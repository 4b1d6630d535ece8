// From the bits of glutInitDisplayMode to the buffers that a window gets.
#pragma once

#include <string_view>

#include "raster/pixel_format.h"

namespace chalk::glut {

PixelFormat pixel_format_for(unsigned display_mode);

/// Reads glutInitDisplayString's words. Each buffer comes in one size, so a number only says "none" or not.
unsigned display_mode_from(std::string_view text);

}  // namespace chalk::glut
