// The pictures in the docs are what the samples draw.
#include "runs.h"

namespace chalk::test {
namespace {

std::vector<std::string> method_samples() {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(kSourceDir / "samples/methods")) {
        if (entry.path().extension() != ".h") names.push_back(entry.path().filename());
    }
    std::ranges::sort(names);
    return names;
}

}  // namespace

class MethodSample : public testing::TestWithParam<std::string> {};

TEST_P(MethodSample, DrawsItsPictureInTheDocs) {
    const Scratch scratch;
    const std::filesystem::path source = kSourceDir / "samples/methods" / GetParam();
    const Outcome outcome = scratch.run("chalkgl run " + shell_word(source) + " --out drawn.png");
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    const Image expected = read_image(kSourceDir / "docs/pictures/methods" / source.stem().concat(".png"));
    const Comparison comparison = compare_images(expected, read_image(scratch / "drawn.png"),
                                                 {.levels = 2, .shift = 1, .percent = 0.5});
    EXPECT_TRUE(comparison.matches) << comparison.summary();
}

INSTANTIATE_TEST_SUITE_P(All, MethodSample, testing::ValuesIn(method_samples()),
                         [](const auto& sample) { return sample.param.substr(0, sample.param.find('.')); });

}  // namespace chalk::test
