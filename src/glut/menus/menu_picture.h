// How a menu looks. It is painted without GL, so that it disturbs neither the program's state nor its
// picture.
#pragma once

#include <optional>

#include "glut/menus/menu.h"
#include "raster/pixel_format.h"
#include "window/input.h"

namespace chalk::glut {

WindowSize full_size_of(const Menu& menu);

/// These count from the top of the whole menu.
int top_of_item(const Menu& menu, int item);
std::optional<int> item_at(const Menu& menu, int y);

/// Fills an rgba `picture` of that `size` with the part of the menu that lies `scroll` pixels down.
void paint_menu(const Menu& menu, std::optional<int> highlighted, int scroll, const ImageView& picture,
                WindowSize size);

}  // namespace chalk::glut
