// Who handed in what.
#pragma once

#include "cli/system/folders.h"

namespace chalk::cli {

/// What Moodle puts after a student's name and number.
constexpr std::string_view kMoodleMark = "_assignsubmission_file_";

struct Submission {
    struct Part {
        fs::path location;  ///< a file, a folder or an archive
        fs::path name;      ///< what the student called it
    };

    std::string name;  ///< unique in its class, and valid UTF-8
    std::vector<Part> parts;
};

/// A file or a folder, taken as one submission.
Submission single_submission(const fs::path& path);

/// One for each entry of `folder` apart from those in `left_out`, in order of name. Moodle and Canvas
/// put a student's name before each of that student's files: those make one submission.
std::vector<Submission> submissions_in(const fs::path& folder, const std::vector<fs::path>& left_out);

}  // namespace chalk::cli
