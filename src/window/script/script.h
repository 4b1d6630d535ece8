// Input scripts: the language of docs/scripts.md.
#pragma once

#include <chrono>
#include <filesystem>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "window/input.h"

namespace chalk {

/// A line such as `click` or `type` becomes several steps.
struct ScriptStep {
    struct MenuChoice {
        int button;
        std::vector<std::string> labels;  ///< from the attached menu down to the entry
    };
    struct Wait {
        std::chrono::nanoseconds duration;
    };
    struct Frames {
        int count;
    };
    struct Snapshot {
        std::string name;
    };
    struct SelectWindow {
        int id;
    };
    using Action = std::variant<InputEvent, MenuChoice, Wait, Frames, Snapshot, SelectWindow>;

    size_t line;
    Action action;
};

struct Script {
    std::filesystem::path file;
    std::vector<ScriptStep> steps;
};

/// The file may be in any encoding. A mistake is a FileError that reads "FILE:LINE: cause".
Script read_script(const std::filesystem::path& file);

/// `text` is UTF-8 with "\n" line ends, and `file` is what errors call it.
Script parse_script(std::string_view text, const std::filesystem::path& file);

/// In the script's order. No two are the same.
std::vector<std::string> snapshot_names(const Script& script);

/// NAME.png, unless the name already ends in .png or .ppm.
std::string snapshot_file_name(const std::string& name);

}  // namespace chalk
