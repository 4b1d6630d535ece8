// What scripts call keys, buttons and modifiers. Letter case matters only in a single character.
#pragma once

#include <string>
#include <string_view>

#include "window/input.h"

namespace chalk {

/// Removes the likes of "Ctrl+Shift+" from the front of `word`, and returns their GLUT_ACTIVE_* bits.
int take_modifiers(std::string_view& word);
std::string modifier_prefix(int modifiers);

/// These four throw ScriptMistake.
Key key_named(std::string_view name);
Key key_that_types(char32_t character);
int button_named(std::string_view name);
int wheel_direction_named(std::string_view name);

std::string name_of_key(Key key);
/// Of a mouse button or a wheel direction.
std::string name_of_button(int button);

}  // namespace chalk
