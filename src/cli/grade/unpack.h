// Copying what a student handed in, which may be of any size and may not mean well.
#pragma once

#include <cstdint>

#include "cli/grade/submissions.h"

namespace chalk::cli {

struct UnpackLimits {
    uint64_t bytes = 64 << 20;
    size_t files = 5000;
};

bool is_archive(const fs::path& path);

/// Writes the archive's files into `folder`. Throws if it is damaged, or passes the limits, or has a link or
/// a name that leads outside. Executables, libraries and hidden files are left out.
void unpack_archive(const fs::path& archive, const fs::path& folder, const UnpackLimits& limits);

/// The same for each part of a submission, and for the archives in those.
void unpack_submission(const Submission& submission, const fs::path& folder);

}  // namespace chalk::cli
