// The menu that is open, with its open submenus. It lies over its window's picture, and within the window.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "glut/windows/window.h"

namespace chalk::glut {

struct MenuSelection {
    int menu, value;
};

/// Points count from the top-level window's corner.
class Popup {
public:
    Popup(std::shared_ptr<Window> window, int menu, WindowPoint corner);

    Window& window() const { return *window_; }
    bool has_lost_its_menu() const;
    bool covers(WindowPoint point) const;

    /// Moves the highlight, and opens or closes submenus.
    void point_at(WindowPoint point);
    /// The highlighted entry. There is none until the pointer has moved, so a plain click leaves the menu
    /// open.
    std::optional<MenuSelection> selection() const;

    /// Fits the panels to the menus and the window as they now are.
    void place(std::vector<Compositor::Placement>& placements);
    void paint() const;

private:
    struct Panel {
        int menu;
        Rect area{};
        int scroll = 0;
        std::optional<int> highlighted{};
        std::shared_ptr<Layer> layer = std::make_shared<Layer>();
    };

    int submenu_of(const Panel& panel) const;
    void drop_stale_panels();
    void fit(Panel& panel, const Panel* parent) const;

    std::shared_ptr<Window> window_;
    WindowPoint corner_;
    bool pointer_has_moved_ = false;
    std::vector<Panel> panels_;
};

// What the pointer does to `state().popup`. These call the program's menu callbacks.

void open_popup(Window& window, int menu);
void point_in_popup(WindowPoint point);
void press_in_popup(WindowPoint point);
void release_in_popup();
void select_in_popup(MenuSelection selection);

/// These two do nothing if no menu is open.
void close_popup();
void refresh_popup();

}  // namespace chalk::glut
