// What a teacher asks for. docs/grading.md describes the file.
#pragma once

#include <optional>

#include "cli/system/folders.h"
#include "cli/system/process.h"
#include "image/compare.h"

namespace chalk::cli {

/// Accepts a pixel's shift and the rounding of colours.
constexpr Tolerance kMarkingTolerance{.levels = 4, .shift = 1, .percent = 0.1};

struct Check {
    std::string name{};
    size_t line = 0;  ///< in the assignment's file
    double points = 0;

    std::string script{}, input{};  ///< their text
    Words snapshots{};              ///< the files that the script writes
    Words arguments{};
    int frames = 0;
    std::string size{};

    fs::path image{};  ///< in place of what the reference program draws
    Tolerance tolerance = kMarkingTolerance;
    std::optional<Rect> region{};
    Words required{}, forbidden{};  ///< see calls.h
};

struct Assignment {
    fs::path file{};
    std::string title{};
    fs::path reference{};           ///< a source or a folder; empty if every check has an image
    std::vector<fs::path> files{};  ///< copied beside each program
    Words compiler_flags{};
    Limits limits{};
    std::vector<Check> checks{};
};

/// Throws FileError, with the line, for any mistake in the file or in its scripts.
Assignment read_assignment(const fs::path& file);

/// The same for text that has been read from `file` already.
Assignment parse_assignment(std::string_view text, const fs::path& file);

}  // namespace chalk::cli
