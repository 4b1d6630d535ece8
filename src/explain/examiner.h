#pragma once

#include <filesystem>

#include "context/observer.h"

namespace chalk::explain {

struct Examination {
    std::filesystem::path findings;  ///< for JSON; if empty, they go to standard error as text
    std::filesystem::path capture;   ///< for the inspector's data, if wanted
    double patience_seconds;         ///< for one frame or callback
};

/// For `chalkgl explain` and `chalkgl inspect`: watches a whole run, and reports however that ends.
Observer* make_examiner(Examination examination);

}  // namespace chalk::explain
