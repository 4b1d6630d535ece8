// Running scenes.c through the command.
#pragma once

#include <gmock/gmock.h>

#include "image/compare.h"
#include "image/picture_files.h"
#include "support/shell.h"

namespace chalk::test {

using testing::HasSubstr;

class SceneRuns : public testing::Test {
protected:
    Outcome chalkgl(const std::string& subcommand, const std::string& options,
                    const std::string& scene) const {
        return scratch.run("chalkgl " + subcommand + " " + shell_word(kSourceDir / "tests/methods/scenes.c") +
                           " " + options + " -- " + scene);
    }

    /// With no method, it is the plain pipeline's.
    Image picture(const std::string& scene, const std::string& method = "") {
        std::filesystem::remove(scratch / "frame.ppm");
        const Outcome outcome =
            chalkgl("run", "--out frame.ppm " + (method.empty() ? "" : "--visibility " + method), scene);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        messages = outcome.err;
        return read_image(scratch / "frame.ppm");
    }

    /// Of the drawn pixels.
    static double percent_off(const Image& expected, const Image& actual, const Tolerance& tolerance = {}) {
        const Comparison comparison = compare_images(expected, actual, tolerance);
        EXPECT_GT(comparison.ink, 500);
        return comparison.percent_off();
    }

    Scratch scratch;
    std::string messages;
};

}  // namespace chalk::test
