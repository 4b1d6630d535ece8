// A finding as the user gets it. The module writes these, and the command reads them back.
#pragma once

#include <string>

#include "text/strings.h"

namespace chalk::explain {

struct Remark {
    std::string id{};
    bool is_error = false;
    std::string file{};  ///< empty if the program has no debug information
    int line = 0;
    std::string message{};  ///< what went wrong, and on a second line the numbers
    std::string fix{};

    std::string text() const {
        const std::string place = file.empty() ? "" : file + ":" + std::to_string(line) + ": ";
        return place + (is_error ? "" : "hint: ") + replace_all(message, "\n", "\n  ") + "\n  fix: " + fix +
               "  [" + id + "]";
    }
};

}  // namespace chalk::explain
