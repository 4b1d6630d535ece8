// Marking a whole class.
#pragma once

#include "cli/system/folders.h"

namespace chalk::cli {

struct GradingRequest {
    fs::path assignment, submissions, out;
    bool single = false;  ///< `submissions` is one student's folder or archive
    bool sandboxed = true;
    int jobs = 1;

    /// This run marks one submission in every `shard_count`. With no count it marks them all, and reports.
    int shard = 1, shard_count = 0;

    /// Reports the marks that shards have left in `out` and in `shard_folders`, and runs nothing.
    bool merge = false;
    std::vector<fs::path> shard_folders;
};

/// Throws for a fault of the teacher's or of the machine, never for a student's.
void grade(const GradingRequest& request);

}  // namespace chalk::cli
