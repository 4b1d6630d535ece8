// Marking a submission against what the reference draws.
#pragma once

#include "cli/grade/results_folder.h"
#include "cli/grade/workspace.h"

namespace chalk::cli {

/// The reference program with the headers beside it that it includes.
Submission reference_submission(const Assignment& assignment);

class Marker {
public:
    /// Runs the reference program and reads the ready images. Throws if that fails.
    Marker(const Assignment& assignment, const Sandbox& sandbox, const ResultsFolder& results);

    /// Whatever is wrong with the submission goes into the mark. Several threads may call this at once.
    Mark mark(const Submission& submission) const;

private:
    struct Expectation {
        std::string name;
        Rect window;
        Image image;  ///< of the check's region
        std::string picture;
    };

    void expect(size_t check_index, const std::string& name, const Image& image);
    void expect_from_reference(size_t check_index, const Workspace& reference);
    CheckMark mark_check(size_t check_index, const Trial& trial) const;
    View compare(const Check& check, const Expectation& expected, const Trial& trial) const;

    const Assignment& assignment_;
    const Sandbox& sandbox_;
    const ResultsFolder& results_;
    std::vector<std::vector<Expectation>> expectations_;  // for each check
};

}  // namespace chalk::cli
