#include "window/script/player.h"

#include <algorithm>

namespace chalk {
namespace {

bool is_input(const ScriptStep& step) {
    return std::holds_alternative<InputEvent>(step.action) ||
           std::holds_alternative<ScriptStep::MenuChoice>(step.action);
}

bool takes_no_time(const ScriptStep& step) {
    return std::holds_alternative<ScriptStep::Snapshot>(step.action) ||
           std::holds_alternative<ScriptStep::SelectWindow>(step.action);
}

int modifier_of(Key key) {
    switch (key.special ? key.code : 0) {
        case GLUT_KEY_SHIFT_L:
        case GLUT_KEY_SHIFT_R: return GLUT_ACTIVE_SHIFT;
        case GLUT_KEY_CTRL_L:
        case GLUT_KEY_CTRL_R: return GLUT_ACTIVE_CTRL;
        case GLUT_KEY_ALT_L:
        case GLUT_KEY_ALT_R: return GLUT_ACTIVE_ALT;
        case GLUT_KEY_SUPER_L:
        case GLUT_KEY_SUPER_R: return GLUT_ACTIVE_SUPER;
        default: return 0;
    }
}

bool is_letter_from(Key key, char first) {
    return !key.special && key.code >= first && key.code < first + 26;
}

}  // namespace

const ScriptStep* ScriptPlayer::current_step() const {
    return index_ < script_.steps.size() ? &script_.steps[index_] : nullptr;
}

const ScriptStep* ScriptPlayer::take_input() {
    const ScriptStep* step = current_step();
    if (!step || !is_input(*step) || input_taken_) return nullptr;
    input_taken_ = true;
    return step;
}

std::vector<const ScriptStep*> ScriptPlayer::end_frame(std::chrono::nanoseconds now) {
    ++frames_;
    std::vector<const ScriptStep*> due;
    for (; current_step() && is_done(*current_step(), now); ++index_) {
        if (takes_no_time(*current_step())) due.push_back(current_step());
        began_ = now;
        frames_ = 0;
        input_taken_ = false;
    }
    return due;
}

bool ScriptPlayer::is_done(const ScriptStep& step, std::chrono::nanoseconds now) const {
    if (const auto* wait = std::get_if<ScriptStep::Wait>(&step.action)) return now - began_ >= wait->duration;
    if (const auto* frames = std::get_if<ScriptStep::Frames>(&step.action)) return frames_ >= frames->count;
    return takes_no_time(step) || input_taken_;
}

InputEvent ScriptedKeyboard::complete(InputEvent event) {
    for (const Key key : held_) event.modifiers |= modifier_of(key);
    if (is_letter_from(event.key, 'A')) event.modifiers |= GLUT_ACTIVE_SHIFT;
    if (is_letter_from(event.key, 'a') && event.modifiers & GLUT_ACTIVE_SHIFT) event.key.code += 'A' - 'a';

    if (event.kind == InputEvent::Kind::key_down || event.kind == InputEvent::Kind::key_up) {
        const Key key =
            is_letter_from(event.key, 'A') ? Key::character(event.key.code + 'a' - 'A') : event.key;
        const bool was_held = std::erase(held_, key) > 0;
        if (event.kind == InputEvent::Kind::key_down) {
            event.repeat = was_held;
            held_.push_back(key);
        }
    }
    return event;
}

}  // namespace chalk
