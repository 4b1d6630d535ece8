// Spreads a script's steps over frames.
#pragma once

#include <atomic>
#include <span>
#include <vector>

#include "window/script/script.h"

namespace chalk {

/// Each event and each menu choice has a frame to itself, so that the program redraws between them.
class ScriptPlayer {
public:
    explicit ScriptPlayer(Script script) : script_(std::move(script)) {}

    const std::filesystem::path& file() const { return script_.file; }

    /// Any thread may ask.
    std::span<const ScriptStep> remaining_steps() const { return std::span(script_.steps).subspan(index_); }

    /// The event or menu choice for the frame that is beginning, if there is one.
    const ScriptStep* take_input();

    /// Returns the steps that take no time and are now due: snapshots, and changes of window.
    std::vector<const ScriptStep*> end_frame(std::chrono::nanoseconds now);

private:
    const ScriptStep* current_step() const;
    bool is_done(const ScriptStep& step, std::chrono::nanoseconds now) const;

    Script script_;
    std::atomic<size_t> index_ = 0;
    // What has happened since the current step began.
    std::chrono::nanoseconds began_{};
    int frames_ = 0;
    bool input_taken_ = false;
};

/// Adds to scripted events what a real keyboard would: Shift makes capitals and capitals need Shift, a held
/// modifier applies to all that follows, and a key that is pressed again while down is repeating.
class ScriptedKeyboard {
public:
    InputEvent complete(InputEvent event);

private:
    std::vector<Key> held_;
};

}  // namespace chalk
