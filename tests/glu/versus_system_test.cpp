// Our GLU beside the system's, both drawing on our libGL.
#include <gmock/gmock.h>

#include "image/compare.h"
#include "image/picture_files.h"
#include "support/shell.h"

namespace chalk::test {
namespace {

/// The system's GLU leaves a trimming edge as one chord, and meshes for parametric error by another bound.
double allowed_percent(const std::string& scene) {
    if (scene.starts_with("nurbs_trimmed")) return 10;
    return scene.ends_with("_error") ? 5 : 0.5;
}

TEST(VersusSystemGlu, EveryFunctionIsExportedAndNothingElse) {
    const Scratch scratch;
    const auto functions_of = [&](const std::string& library, const std::string& pattern) {
        return scratch.run("nm -DCj --defined-only " + shell_word(library) + " | grep -E " + pattern).out;
    };
    const std::string expected = functions_of(CHALK_SYSTEM_GLU, "^glu");
    EXPECT_EQ(std::count(expected.begin(), expected.end(), '\n'), 59);
    EXPECT_EQ(functions_of(kBuildDir / "lib/libGLU.so.1", "'^(glu|chalk)'"), expected);
}

TEST(VersusSystemGlu, PicturesMatch) {
    const Scratch scratch;
    const auto draw_with = [&](const std::string& glu, const std::string& folder) {
        return scratch.run("mkdir -p lib " + folder + " && ln -sf " + shell_word(glu) +
                           " lib/libGLU.so.1 && " + "LD_LIBRARY_PATH=lib:" + shell_word(kBuildDir / "lib") +
                           " " + shell_word(CHALK_GLU_SCENES) + " " + folder);
    };
    ASSERT_EQ(draw_with(kBuildDir / "lib/libGLU.so.1", "ours").status, 0);
    ASSERT_EQ(draw_with(CHALK_SYSTEM_GLU, "theirs").status, 0);
    int count = 0;
    for (const auto& file : std::filesystem::directory_iterator(scratch / "theirs")) {
        const std::string scene = file.path().stem();
        const Comparison comparison =
            compare_images(read_image(file), read_image(scratch / "ours" / file.path().filename()),
                           {.levels = 8, .shift = 1, .percent = allowed_percent(scene)});
        EXPECT_GT(comparison.ink, 0) << scene;
        EXPECT_TRUE(comparison.matches) << scene << ": " << comparison.summary();
        ++count;
    }
    EXPECT_EQ(count, 66);
}

}  // namespace
}  // namespace chalk::test
