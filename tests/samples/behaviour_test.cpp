// What the samples do after their first frame.
#include <gtest/gtest.h>

#include "image/picture_files.h"
#include "support/shell.h"

namespace chalk::test {
namespace {

/// The last frame of a run that follows `script`.
Image after(const std::string& sample, const std::string& script) {
    const Scratch scratch;
    scratch.write("script.txt", script + "\n");
    const Outcome outcome = scratch.run("CHALKGL_SCRIPT=script.txt CHALKGL_OUT=out.ppm " +
                                        shell_word(kBuildDir / "samples" / sample));
    EXPECT_EQ(outcome.status, 0) << sample << ": " << outcome.err;
    return read_image(scratch / "out.ppm");
}

Image at_start(const std::string& sample) { return after(sample, "frames 1"); }

bool is_red(Rgb pixel) { return pixel.r > 2 * pixel.g && pixel.r > 2 * pixel.b; }

TEST(Samples, AClickPicksTheBlockUnderThePointer) {
    ASSERT_FALSE(is_red(at_start("picking").at(230, 215)));
    const Image picture = after("picking", "click left 230 215");
    EXPECT_TRUE(is_red(picture.at(230, 215)));
    EXPECT_FALSE(is_red(picture.at(200, 150)));
}

TEST(Samples, AMenuEntryRecoloursTheFlower) {
    ASSERT_FALSE(is_red(at_start("menus").at(200, 35)));
    EXPECT_TRUE(is_red(after("menus", R"(menu right "Colour" "Red")").at(200, 35)));
}

TEST(Samples, AClickInTheSubwindowPaintsItsParent) {
    ASSERT_FALSE(is_red(at_start("subwindows").at(220, 160)));
    EXPECT_TRUE(is_red(after("subwindows", "click left 110 270").at(220, 160)));
}

TEST(Samples, ADraggedPinFollowsThePointer) {
    const Rgb pin = at_start("dragging").at(95, 22);
    const Image picture = after("dragging", "drag left 95 22 30 60");
    EXPECT_EQ(picture.at(30, 60), pin);
    EXPECT_NE(picture.at(95, 22), pin);
}

TEST(Samples, OppositeKeysUndoEachOther) {
    EXPECT_FALSE(after("robot_arm", "key Left") == at_start("robot_arm"));
    EXPECT_TRUE(after("robot_arm", "key Left\nkey Right") == at_start("robot_arm"));
    EXPECT_FALSE(after("walk_through", "key a") == at_start("walk_through"));
    EXPECT_TRUE(after("walk_through", "key a\nkey d") == at_start("walk_through"));
}

TEST(Samples, AnimationsMoveAndRepeatExactly) {
    for (const char* sample : {"bouncing_ball", "colour_table", "solar_system", "waving_flag"}) {
        const Image later = after(sample, "wait 200ms");
        EXPECT_FALSE(later == at_start(sample)) << sample;
        EXPECT_TRUE(later == after(sample, "wait 200ms")) << sample;
    }
}

TEST(Samples, AllSurviveAWindowOfOnePixel) {
    for (const auto& file : std::filesystem::directory_iterator(kBuildDir / "samples")) {
        if (file.path().has_extension() || !file.is_regular_file()) continue;
        const Image picture = after(file.path().filename(), "resize 1 1\nframes 1\nresize 333 77");
        EXPECT_EQ(picture.bounds(), Rect::sized(0, 0, 333, 77)) << file.path();
    }
}

}  // namespace
}  // namespace chalk::test
