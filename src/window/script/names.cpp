#include "window/script/names.h"

#include <algorithm>
#include <span>

#include "text/encoding.h"
#include "text/strings.h"
#include "window/script/words.h"

namespace chalk {
namespace {

/// In each table a value's first name is the one that recordings use.
struct Named {
    std::string_view name;
    int value;
};

constexpr Named kModifierNames[] = {{"Ctrl", GLUT_ACTIVE_CTRL},
                                    {"Alt", GLUT_ACTIVE_ALT},
                                    {"Shift", GLUT_ACTIVE_SHIFT},
                                    {"Super", GLUT_ACTIVE_SUPER},
                                    {"Control", GLUT_ACTIVE_CTRL}};

constexpr Named kCharacterNames[] = {{"Space", ' '},
                                     {"Enter", '\r'},
                                     {"Return", '\r'},
                                     {"Tab", '\t'},
                                     {"Backspace", '\b'},
                                     {"Esc", kEscapeCharacter},
                                     {"Escape", kEscapeCharacter},
                                     {"Delete", kDeleteCharacter},
                                     {"Del", kDeleteCharacter},
                                     {"Hash", '#'},
                                     {"Plus", '+'},
                                     {"Minus", '-'}};

// clang-format off
constexpr Named kSpecialNames[] = {
    {"F1", GLUT_KEY_F1}, {"F2", GLUT_KEY_F2}, {"F3", GLUT_KEY_F3}, {"F4", GLUT_KEY_F4},
    {"F5", GLUT_KEY_F5}, {"F6", GLUT_KEY_F6}, {"F7", GLUT_KEY_F7}, {"F8", GLUT_KEY_F8},
    {"F9", GLUT_KEY_F9}, {"F10", GLUT_KEY_F10}, {"F11", GLUT_KEY_F11}, {"F12", GLUT_KEY_F12},
    {"Left", GLUT_KEY_LEFT}, {"Up", GLUT_KEY_UP}, {"Right", GLUT_KEY_RIGHT}, {"Down", GLUT_KEY_DOWN},
    {"PageUp", GLUT_KEY_PAGE_UP}, {"PgUp", GLUT_KEY_PAGE_UP},
    {"PageDown", GLUT_KEY_PAGE_DOWN}, {"PgDn", GLUT_KEY_PAGE_DOWN},
    {"Home", GLUT_KEY_HOME}, {"End", GLUT_KEY_END}, {"Insert", GLUT_KEY_INSERT},
    {"NumLock", GLUT_KEY_NUM_LOCK}, {"Begin", GLUT_KEY_BEGIN}, {"KeypadDelete", GLUT_KEY_DELETE},
    {"Shift", GLUT_KEY_SHIFT_L}, {"RightShift", GLUT_KEY_SHIFT_R},
    {"Ctrl", GLUT_KEY_CTRL_L}, {"Control", GLUT_KEY_CTRL_L}, {"RightCtrl", GLUT_KEY_CTRL_R},
    {"Alt", GLUT_KEY_ALT_L}, {"RightAlt", GLUT_KEY_ALT_R},
    {"Super", GLUT_KEY_SUPER_L}, {"RightSuper", GLUT_KEY_SUPER_R}};
// clang-format on

constexpr Named kButtonNames[] = {{"left", kLeftButton},
                                  {"middle", kMiddleButton},
                                  {"right", kRightButton},
                                  {"back", kBackButton},
                                  {"forward", kForwardButton}};

constexpr Named kWheelNames[] = {
    {"up", kWheelUp}, {"down", kWheelDown}, {"left", kWheelLeft}, {"right", kWheelRight}};

/// X11's spellings, such as Page_Up, are accepted too.
const Named* find_name(std::span<const Named> table, std::string_view name) {
    const std::string wanted = replace_all(lower_case(name), "_", "");
    for (const Named& entry : table) {
        if (lower_case(entry.name) == wanted) return &entry;
    }
    return nullptr;
}

std::string first_name_of(std::span<const Named> table, int value) {
    for (const Named& entry : table) {
        if (entry.value == value) return std::string(entry.name);
    }
    return "";
}

}  // namespace

int take_modifiers(std::string_view& word) {
    int modifiers = 0;
    for (size_t plus = word.find('+'); plus < word.size() - 1; plus = word.find('+')) {
        const Named* modifier = find_name(kModifierNames, word.substr(0, plus));
        if (!modifier) {
            throw ScriptMistake("unknown modifier " + quoted_word(word.substr(0, plus)) +
                                "; there are Ctrl, Alt, Shift and Super");
        }
        modifiers |= modifier->value;
        word.remove_prefix(plus + 1);
    }
    return modifiers;
}

std::string modifier_prefix(int modifiers) {
    std::string prefix;
    for (const Named& modifier : kModifierNames) {
        if (modifiers & modifier.value) prefix += std::string(modifier.name) + '+';
        modifiers &= ~modifier.value;
    }
    return prefix;
}

Key key_named(std::string_view name) {
    const std::u32string characters = code_points(name);
    if (characters.size() == 1) return key_that_types(characters[0]);
    if (characters.size() == 3 && name.front() == '\'' && name.back() == '\'') {
        return key_that_types(characters[1]);
    }
    if (const Named* key = find_name(kCharacterNames, name)) return Key::character(key->value);
    if (const Named* key = find_name(kSpecialNames, name)) return Key::named(key->value);
    throw ScriptMistake(
        "unknown key " + quoted_word(name) +
        "; give one character or a name such as Enter, Space, Left or F1, or use type for text");
}

Key key_that_types(char32_t character) {
    if (character == '\n') return Key::character('\r');
    if (character > 0xFF) {
        throw ScriptMistake("GLUT's keyboard has only Latin-1 characters, and " +
                            quoted_word(to_utf8({&character, 1})) + " is not one");
    }
    return Key::character(int(character));
}

int button_named(std::string_view name) {
    if (const Named* button = find_name(kButtonNames, name)) return button->value;
    throw ScriptMistake("unknown button " + quoted_word(name) + "; use left, middle or right");
}

int wheel_direction_named(std::string_view name) {
    if (const Named* direction = find_name(kWheelNames, name)) return direction->value;
    throw ScriptMistake("unknown direction " + quoted_word(name) + "; use up, down, left or right");
}

std::string name_of_key(Key key) {
    if (key.special) return first_name_of(kSpecialNames, key.code);
    const std::string name = first_name_of(kCharacterNames, key.code);
    const char32_t character = key.code;
    return name.empty() ? to_utf8({&character, 1}) : name;
}

std::string name_of_button(int button) {
    return first_name_of(kButtonNames, button) + first_name_of(kWheelNames, button);
}

}  // namespace chalk
