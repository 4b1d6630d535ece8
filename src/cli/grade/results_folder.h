// The output folder as a store of marks and pictures. Each file appears whole, so a run can be
// interrupted, and several can share the folder.
#pragma once

#include <optional>

#include "cli/grade/mark.h"
#include "cli/system/folders.h"
#include "image/image.h"

namespace chalk::cli {

class ResultsFolder {
public:
    static constexpr const char* kPictures = "pictures";

    /// Makes the folder if need be.
    explicit ResultsFolder(fs::path folder);

    /// Returns the picture's name in `kPictures`. Most of a class draws the same, which is kept once.
    std::string store(const Image& image) const;

    void save(const Mark& mark) const;

    /// Absent unless a mark with this fingerprint was saved.
    std::optional<Mark> load(const std::string& fingerprint) const;

    /// Takes in the marks and pictures of another results folder.
    void absorb(const fs::path& other) const;

private:
    fs::path folder_;
};

}  // namespace chalk::cli
