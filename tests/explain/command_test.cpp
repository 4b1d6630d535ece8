// `chalkgl explain` as a command, and the findings in `chalkgl run` and `chalkgl grade`.
#include <gmock/gmock.h>

#include "explain/cases.h"

namespace chalk::test {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

constexpr const char* kBlankSource = R"(#include <GL/glut.h>
void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glRecti(LEFT, 0, LEFT + 1, 1);
    glFlush();
}
int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutCreateWindow("square");
    glutDisplayFunc(display);
    glutMainLoop();
}
)";

std::string with_left(const std::string& left) {
    std::string source = kBlankSource;
    for (size_t at = 0; (at = source.find("LEFT")) != std::string::npos;) source.replace(at, 4, left);
    return source;
}

/// Python reads the JSON, and prints `expression` of its first finding `f`.
std::string first_finding(const std::string& expression) {
    return " | python3 -c \"import json, sys; f = json.load(sys.stdin)['findings'][0]; print(" + expression +
           ")\"";
}

TEST(Explain, GivesJsonWithTheUsersOwnFileAndLine) {
    const Scratch scratch;
    scratch.write("my lab/sq\"uare.c", with_left("5"));
    const Outcome outcome = scratch.run("chalkgl explain my*/*.c --json" +
                                        first_finding("*f, f['id'], f['severity'], f['file'], f['line']"));
    EXPECT_EQ(outcome.out,
              "id severity file line message fix outside-view-volume error my lab/sq\"uare.c 4\n")
        << outcome.err;
}

TEST(Explain, LeavesOutLinesWithoutDebugInformation) {
    const Scratch scratch;
    const Outcome outcome =
        scratch.run("strip -o bare " + kCases + " && chalkgl explain ./bare --json -- too_near wrong" +
                    first_finding("f['id'], f['file'], f['line']"));
    EXPECT_EQ(outcome.out, "outside-view-volume None None\n") << outcome.err;
}

TEST(Explain, TellsWhatItSawBeforeACrash) {
    const Outcome outcome = Scratch().run(on_case("explain", "crash_after_mistake wrong"));
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, ContainsRegex("\\[crash\\].*x is 5 to 6.*\\[outside-view-volume\\]"));
}

TEST(Explain, PlaysAScript) {
    const Scratch scratch;
    scratch.write("keys", "key a\n");
    EXPECT_THAT(scratch.run(on_case("explain --script keys", "silent_key wrong")).out,
                AllOf(HasSubstr("changes 2500 pixels"), HasSubstr("[no-redisplay]")));
    EXPECT_EQ(scratch.run(on_case("explain --script keys", "silent_key right")).out, "No mistakes found.\n");
}

TEST(Explain, HasTroubleWithWhatDoesNotRun) {
    const Scratch scratch;
    scratch.write("broken.c", "int main(void) { return missing; }");
    EXPECT_EQ(scratch.run("chalkgl explain broken.c").status, 2);
    const Outcome outcome = scratch.run(on_case("explain", "unknown wrong"));
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("there is no such case"));
}

TEST(Explain, FindsNoErrorInAnySample) {
    const Scratch scratch;
    int count = 0;
    for (const auto& sample : std::filesystem::directory_iterator(kBuildDir / "samples")) {
        if (!sample.is_regular_file() || sample.path().has_extension()) continue;
        const Outcome outcome = scratch.run("chalkgl explain --frames 2 " + shell_word(sample.path()));
        EXPECT_EQ(outcome.status, 0) << sample.path() << outcome.out << outcome.err;
        ++count;
    }
    EXPECT_GE(count, 60);
}

// A program cannot have two sanitizers' libraries.
#ifndef CHALK_SANITIZED
TEST(Explain, TakesAProgramWithAddressSanitizer) {
    const Scratch scratch;
    scratch.write("square.c", with_left("5"));
    const Outcome outcome = scratch.run("chalkgl explain square.c -fsanitize=address");
    EXPECT_EQ(outcome.status, 1) << outcome.err;
    EXPECT_THAT(outcome.out, HasSubstr("square.c:4: the polygon is outside the right plane"));
}
#endif

TEST(Run, PrintsTheTopFindingOnce) {
    const Scratch scratch;
    for (const auto& [name, id] : {std::pair{"too_near", "outside-view-volume"},
                                   {"no_swap", "not-presented"},
                                   {"harmless_error", "gl-error"},
                                   {"projection_piles_up", "matrix-drift"},
                                   {"old_depths", "depth-not-cleared"},
                                   {"late_error", "gl-error"},
                                   {"late_blank", "not-finite"}}) {
        const Outcome outcome =
            scratch.run(on_case("run --frames 60 --out a.ppm", name + std::string(" wrong")));
        EXPECT_EQ(outcome.status, 0);
        EXPECT_THAT(outcome.err,
                    AllOf(StartsWith("ChalkGL: "), ContainsRegex("\\.c:[0-9]+: "), HasSubstr(id)))
            << name;
        EXPECT_EQ(outcome.err.find("fix:"), outcome.err.rfind("fix:")) << outcome.err;
    }
}

TEST(Run, KeepsQuietWhenToldToOrWhenThereIsAPicture) {
    const Scratch scratch;
    EXPECT_EQ(scratch.run(on_case("run --quiet --out a.ppm", "too_near wrong")).err, "");
    EXPECT_EQ(scratch.run("CHALKGL_QUIET=1 " + on_case("run --out a.ppm", "too_near wrong")).err, "");
    EXPECT_EQ(scratch.run(on_case("run --frames 60 --out a.ppm", "too_near right")).err, "");
    EXPECT_EQ(scratch.run(on_case("run --out a.ppm", "scaled_normals wrong")).err, "");
}

TEST(Run, DrawsTheSameWhileItWatches) {
    const Scratch scratch;
    for (const std::string name : {"no_depth_test", "no_depth_bits", "text_colored_late", "tight_rows"}) {
        const Outcome outcome =
            scratch.run(on_case("run --out a.ppm", name + " wrong") + " && " +
                        on_case("run --quiet --out b.ppm", name + " wrong") + " && cmp a.ppm b.ppm");
        EXPECT_EQ(outcome.status, 0) << name << outcome.out << outcome.err;
    }
}

TEST(Grade, PutsFindingsInTheFeedback) {
    const Scratch scratch;
    scratch.write("solution.c", with_left("0"));
    scratch.write("class/ada.c", with_left("5"));
    scratch.write("lab.toml", "reference = \"solution.c\"\n[[check]]\nname = \"start\"\npoints = 1\n");
    const Outcome outcome = scratch.run("chalkgl grade lab.toml class --out marks");
    EXPECT_THAT(
        scratch.read("marks/students/ada/results.json"),
        AllOf(HasSubstr("ada.c:4: the polygon is outside the right plane"), Not(HasSubstr("ChalkGL: "))))
        << outcome.err;
}

}  // namespace
}  // namespace chalk::test
