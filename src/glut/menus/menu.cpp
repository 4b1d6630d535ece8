// The calls that build menus. A menu may be changed while it is open.
#include "glut/menus/menu.h"

#include <utility>

#include "glut/messages.h"
#include "glut/state.h"

namespace chalk::glut {

Menu* find_menu(int id) {
    const auto found = state().menus.find(id);
    return found == state().menus.end() ? nullptr : &found->second;
}

void destroy_menu(int id) {
    const int before = std::exchange(state().current_menu, id);
    std::exchange(find_menu(id)->on_destroy, {})();
    state().menus.erase(id);
    state().current_menu = find_menu(before) ? before : 0;
    refresh_popup();
}

namespace {

Menu* menu_for(const char* caller, int id) {
    Menu* menu = find_menu(id);
    if (!menu) warn(std::string(caller) + ": there is no menu " + std::to_string(id));
    return menu;
}

Menu* current_menu_for(const char* caller) {
    Menu* menu = find_menu(state().current_menu);
    if (!menu) warn(std::string(caller) + " needs a current menu; call it after glutCreateMenu");
    return menu;
}

int create_menu(Callback<int> on_select) {
    return guarded([&] {
        Menu& menu = state().menus[++state().last_menu_id];
        menu.on_select = on_select;
        menu.font = find_bitmap_font(GLUT_BITMAP_HELVETICA_18);
        return state().current_menu = state().last_menu_id;
    });
}

MenuItem make_item(const char* label, int value, int submenu) { return {label ? label : "", value, submenu}; }

void add_item(const char* caller, const MenuItem& item) {
    Menu* menu = current_menu_for(caller);
    if (!menu) return;
    guarded([&] { menu->items.push_back(item); });
    refresh_popup();
}

/// Items count from 1. With no `replacement`, it is removed.
void change_item(const char* caller, int number, const std::optional<MenuItem>& replacement) {
    Menu* menu = current_menu_for(caller);
    if (!menu) return;
    if (number < 1 || size_t(number) > menu->items.size()) {
        return warn(std::string(caller) + ": the menu has no item " + std::to_string(number) +
                    "; they count from 1");
    }
    if (replacement) {
        menu->items[number - 1] = *replacement;
    } else {
        menu->items.erase(menu->items.begin() + (number - 1));
    }
    refresh_popup();
}

void attach_menu(const char* caller, int button, int menu) {
    Window* window = current_window_for(caller);
    if (!window) return;
    if (size_t(button) >= window->menus.size())
        return warn(std::string(caller) + " needs the left, middle or right button");
    window->menus[button] = menu;
}

}  // namespace
}  // namespace chalk::glut

using namespace chalk::glut;

int glutCreateMenu(void (*function)(int)) { return create_menu(Callback(function)); }
int glutCreateMenuUcall(void (*function)(int, void*), void* data) { return create_menu({function, data}); }

void glutDestroyMenu(int id) {
    if (menu_for(__func__, id)) destroy_menu(id);
}

void glutSetMenu(int id) {
    if (menu_for(__func__, id)) state().current_menu = id;
}

int glutGetMenu() { return state().current_menu; }

void glutAddMenuEntry(const char* label, int value) { add_item(__func__, make_item(label, value, 0)); }

void glutAddSubMenu(const char* label, int submenu) {
    if (menu_for(__func__, submenu)) add_item(__func__, make_item(label, 0, submenu));
}

void glutChangeToMenuEntry(int number, const char* label, int value) {
    change_item(__func__, number, make_item(label, value, 0));
}

void glutChangeToSubMenu(int number, const char* label, int submenu) {
    if (menu_for(__func__, submenu)) change_item(__func__, number, make_item(label, 0, submenu));
}

void glutRemoveMenuItem(int number) { change_item(__func__, number, std::nullopt); }

void glutAttachMenu(int button) {
    if (current_menu_for(__func__)) attach_menu(__func__, button, state().current_menu);
}

void glutDetachMenu(int button) { attach_menu(__func__, button, 0); }

void glutSetMenuFont(int id, void* handle) {
    const BitmapFont* font = find_bitmap_font(handle);
    if (!font) return warn("glutSetMenuFont needs a bitmap font, such as GLUT_BITMAP_HELVETICA_12");
    if (Menu* menu = menu_for(__func__, id)) menu->font = font;
    refresh_popup();
}

void glutSetMenuData(void* data) {
    if (Menu* menu = current_menu_for(__func__)) menu->user_data = data;
}

void* glutGetMenuData() {
    const Menu* menu = current_menu_for(__func__);
    return menu ? menu->user_data : nullptr;
}

void glutMenuDestroyFunc(void (*function)()) {
    if (Menu* menu = current_menu_for(__func__)) menu->on_destroy = Callback(function);
}

void glutMenuDestroyFuncUcall(void (*function)(void*), void* data) {
    if (Menu* menu = current_menu_for(__func__)) menu->on_destroy = {function, data};
}

void glutMenuStateFunc(void (*function)(int)) { state().on_menu_state = Callback(function); }
void glutMenuStatusFunc(void (*function)(int, int, int)) { state().on_menu_status = Callback(function); }

void glutMenuStatusFuncUcall(void (*function)(int, int, int, void*), void* data) {
    state().on_menu_status = {function, data};
}
