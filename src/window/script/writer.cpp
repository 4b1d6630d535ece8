#include "window/script/writer.h"

#include <cerrno>
#include <system_error>
#include <utility>

#include "text/files.h"
#include "text/strings.h"
#include "window/script/names.h"
#include "window/script/words.h"

namespace chalk {
namespace {

std::string two_numbers(int a, int b) { return std::to_string(a) + ' ' + std::to_string(b); }

std::string key_word(const InputEvent& event) {
    const std::string word = modifier_prefix(event.modifiers) + name_of_key(event.key);
    return word.starts_with('"') || trim(word) != word ? quoted_word(word) : word;
}

std::string button_word(const InputEvent& event) {
    return modifier_prefix(event.modifiers) + name_of_button(event.button);
}

std::string button_words(const InputEvent& event) {
    return button_word(event) + ' ' + two_numbers(event.point.x, event.point.y);
}

/// A press whose release follows at once is one `key` or `click`.
std::optional<std::string> joint_line(InputEvent press, const InputEvent& release) {
    using Kind = InputEvent::Kind;
    const Kind kind = std::exchange(press.kind, release.kind);
    if (press != release) return std::nullopt;
    if (kind == Kind::key_down && release.kind == Kind::key_up) return "key " + key_word(press);
    if (kind == Kind::button_down && release.kind == Kind::button_up) return "click " + button_words(press);
    return std::nullopt;
}

}  // namespace

std::string script_line(const InputEvent& event) {
    using Kind = InputEvent::Kind;
    switch (event.kind) {
        case Kind::key_down: return "keydown " + key_word(event);
        case Kind::key_up: return "keyup " + key_word(event);
        case Kind::button_down: return "mousedown " + button_words(event);
        case Kind::button_up: return "mouseup " + button_words(event);
        case Kind::wheel: return "wheel " + button_word(event);
        case Kind::motion: return "move " + two_numbers(event.point.x, event.point.y);
        case Kind::leave: return "leave";
        case Kind::resize: return "resize " + two_numbers(event.size.width, event.size.height);
        case Kind::close: break;
    }
    return "close";
}

ScriptWriter::ScriptWriter(const std::filesystem::path& path) : path_(std::filesystem::absolute(path)) {
    replace_file(path, "");
    file_.open(path, std::ios::app);
    write_line("# Recorded by ChalkGL. Replay it with: chalkgl run PROGRAM --script FILE");
}

void ScriptWriter::add(int window, const InputEvent& event) {
    write_quiet_frames();
    if (std::exchange(window_, window) != window) write_line("window " + std::to_string(window));
    const std::optional<std::string> joint = last_event_ ? joint_line(*last_event_, event) : std::nullopt;
    if (joint && std::filesystem::is_regular_file(path_)) {
        erase_last_line();
        write_line(*joint);
    } else {
        write_line(script_line(event));
        last_event_ = event;
    }
    frame_has_event_ = true;
}

void ScriptWriter::end_frame() {
    if (!std::exchange(frame_has_event_, false)) ++quiet_frames_;
}

void ScriptWriter::finish() { write_quiet_frames(); }

void ScriptWriter::write_quiet_frames() {
    if (quiet_frames_ > 0) write_line("frames " + std::to_string(std::exchange(quiet_frames_, 0)));
}

void ScriptWriter::write_line(const std::string& line) {
    last_line_ = line + '\n';
    last_event_.reset();
    file_ << last_line_ << std::flush;
    if (!file_) throw FileError(path_, "cannot write it: " + std::generic_category().message(errno));
}

void ScriptWriter::erase_last_line() {
    std::filesystem::resize_file(path_, std::filesystem::file_size(path_) - last_line_.size());
}

}  // namespace chalk
