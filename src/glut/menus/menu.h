// A pop-up menu as the program describes it.
#pragma once

#include <string>
#include <vector>

#include "glut/callback.h"
#include "glut/text/fonts.h"

namespace chalk::glut {

struct MenuItem {
    std::string label;
    int value = 0;
    int submenu = 0;  ///< 0 for an entry
};

struct Menu {
    std::vector<MenuItem> items;
    const BitmapFont* font = nullptr;
    Callback<int> on_select;
    Callback<> on_destroy;
    void* user_data = nullptr;
};

/// Null for an unknown id. The pointer is good only until the program is next called.
Menu* find_menu(int id);

void destroy_menu(int id);

}  // namespace chalk::glut
