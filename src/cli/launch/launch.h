// Starting a program on ChalkGL's libraries.
#pragma once

#include "cli/launch/program.h"

namespace chalk::cli {

/// Each reaches the libraries as a CHALKGL_* variable, unless it is empty or zero.
struct RunOptions {
    static constexpr int kMaxFrames = 100'000'000;

    fs::path out{}, script{}, record{}, snapshots{}, steps{}, svg{};
    int frames = 0;
    std::string size{}, visibility{};
    bool quiet = false, dashed = false;

    fs::path input{};   ///< the program's standard input
    Words arguments{};  ///< and its arguments

    /// A run with an output file, or with no display, opens no window and has virtual time.
    bool is_headless() const;

    /// Throws if a file could not be read or written, so that the user hears before any compiling.
    void check() const;
};

/// Whether `text` reads as "800x600" does.
bool is_window_size(const std::string& text);

/// Give it to `become` or `run_captured`, with more variables if need be.
Command launch_command(const Program& program, const RunOptions& options);

}  // namespace chalk::cli
