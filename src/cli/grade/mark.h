// What marking found for one submission.
#pragma once

#include <string>
#include <vector>

namespace chalk::cli {

/// From the best to the worst.
enum class Status {
    kCorrect,
    kWrong,
    kNoPicture,
    kCrashed,
    kTimeout,
    kOutputLimit,
    kCompileError,
    kUnreadable
};

/// As the reports spell it.
const char* name_of(Status status);

/// One comparison: of a snapshot, or of the last frame.
struct View {
    std::string name{}, summary{};
    std::string expected{}, got{}, difference{};  ///< files in the pictures folder; empty where there is none
    bool matches = false;
};

struct CheckMark {
    std::string name{};
    double points = 0;
    Status status = Status::kCorrect;
    std::string reason{};   ///< one line on why it failed
    std::string printed{};  ///< the end of the program's output, if it failed
    /// What ChalkGL can tell the student of the cause, the likeliest first. Every report shows them.
    std::vector<std::string> findings{};
    std::vector<View> views{};

    bool passed() const { return status == Status::kCorrect; }
    double score() const { return passed() ? points : 0; }
};

struct Mark {
    std::string submission{};
    std::string fingerprint{};  ///< of all that it depends on, so that a stale mark is never reused
    std::string message{};      ///< why there was no program to run: the compiler's words, say
    std::vector<CheckMark> checks{};

    /// That of its worst check.
    Status status() const;
    double score() const;
    double max_score() const;

    /// All that the student is told about one check, as plain text.
    std::string feedback(const CheckMark& check) const;
};

/// Without the noise that adding tenths leaves.
std::string format_points(double points);

}  // namespace chalk::cli
