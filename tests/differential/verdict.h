// Whether ChalkGL's frame agrees with Mesa's.
#pragma once

#include <string>

#include "image/image.h"
#include "scenes/scene.h"

namespace chalk::differential {

/// Empty if the frames agree. Otherwise it names the first buffer that does not, with the figure.
std::string disagreement(const Frame& mesa, const Frame& ours);

/// Colour, alpha, depth and stencil from left to right. Mesa's are on top, then ours, then the difference.
Image contact_sheet(const Frame& mesa, const Frame& ours);

}  // namespace chalk::differential
