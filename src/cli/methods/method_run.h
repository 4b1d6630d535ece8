// One run of a program under one visibility method.
#pragma once

#include <optional>

#include "cli/launch/launch.h"
#include "image/image.h"

namespace chalk::cli {

struct MethodRun {
    std::string method;
    std::optional<Image> picture{};  ///< none if the run failed
    std::string messages{};          ///< what it printed on standard error
    int64_t triangles = 0;
    double milliseconds = 0;            ///< in the method alone
    std::string work{};                 ///< its counts, in words
    std::optional<double> agreement{};  ///< the percentage of drawn pixels that are as the depth buffer's
};

/// One for each method, the depth buffer first. Throws if that one draws nothing.
std::vector<MethodRun> try_all_methods(const Program& program, RunOptions options);

std::string as_table(const std::vector<MethodRun>& runs);

/// A page that needs no other file.
std::string as_html(const std::string& title, const std::vector<MethodRun>& runs);

}  // namespace chalk::cli
