// Writes a live window's events as a script.
#pragma once

#include <filesystem>
#include <fstream>
#include <optional>
#include <string>

#include "window/input.h"

namespace chalk {

/// The line that reads back as this event.
std::string script_line(const InputEvent& event);

/// Every event is on disk before the program sees it, so a recording can replay a crash. Throws FileError.
class ScriptWriter {
public:
    explicit ScriptWriter(const std::filesystem::path& path);

    /// At most one a frame.
    void add(int window, const InputEvent& event);
    void end_frame();
    /// Adds the frames since the last event.
    void finish();

private:
    void write_quiet_frames();
    void write_line(const std::string& line);
    void erase_last_line();

    std::filesystem::path path_;
    std::ofstream file_;
    std::string last_line_;
    std::optional<InputEvent> last_event_;  ///< if it is what `last_line_` says
    std::optional<int> window_;
    int quiet_frames_ = 0;
    bool frame_has_event_ = false;
};

}  // namespace chalk
