#include "cli/programs.h"
#include "image/picture_files.h"

namespace chalk::test {
namespace {

const std::string kGrade = "chalkgl grade lab.toml class --out marks";

/// A class whose reference draws `kSquare`.
class GradeTest : public testing::Test {
protected:
    GradeTest() {
        scratch.write("solution.c", glut_program(kSquare));
        assign("");
    }

    void assign(const std::string& settings) const {
        scratch.write("lab.toml",
                      "reference = \"solution.c\"\n[[check]]\nname = \"start\"\npoints = 10\n" + settings);
    }

    /// Each student's name and status.
    std::string statuses(const std::string& options = "") const {
        const Outcome outcome = scratch.run(kGrade + options);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return scratch.run("tail -n +2 marks/grades.csv | cut -d, -f1,4 | paste -sd' '").out;
    }

    std::string feedback(const std::string& student) const {
        return scratch.read("marks/students/" + student + "/results.json");
    }

    const Scratch scratch;
};

TEST(SampleLab, IsMarkedCorrectlyAndItsPageShowsIt) {
    const Scratch scratch;
    const std::string lab = shell_word(kSourceDir / "docs/sample-lab");
    const Outcome outcome =
        scratch.run("chalkgl grade " + lab + "/lab.toml " + lab + "/submissions --out marks");
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_THAT(outcome.err, HasSubstr("#] 6/6"));
    EXPECT_EQ(scratch.read("marks/grades.csv"),
              "submission,score,max_score,status,start,click\n"
              "ada,10,10,correct,6,4\n"
              "ben,6,10,wrong,6,0\n"
              "cleo,0,10,compile-error,0,0\n"
              "dev,0,10,timeout,0,0\n"
              "erin,4,10,wrong,0,4\n"
              "finn,0,10,crashed,0,0\n");

    // The page allows no script, so a page round it asks the browser what it shows.
    scratch.write("probe.html", R"(<iframe src="marks/index.html" onload="
        const page = this.contentDocument;
        document.body.textContent = 'widths:' + [...page.querySelectorAll('#student-2 img')].map(image => image.naturalWidth) + page.body.innerText;
        "></iframe>)");
    const Outcome browser = scratch.run(
        "HOME=$PWD chromium --headless --no-sandbox --disable-gpu --disable-background-networking "
        "--host-resolver-rules='MAP * ~NOTFOUND' --allow-file-access-from-files --dump-dom "
        "\"file://$PWD/probe.html\"");
    EXPECT_THAT(browser.out, AllOf(HasSubstr("widths:200,200,200,200,200,200"), HasSubstr("ben: 6 / 10"),
                                   HasSubstr("cleo.c:6:"), HasSubstr("may not use GL_LINES"),
                                   HasSubstr("Segmentation fault")));
}

TEST_F(GradeTest, DefaultsAcceptAShiftAndRoundingOnly) {
    scratch.write("class/shifted.c", glut_program("glColor3ub(253, 255, 254); glRecti(11, 9, 21, 19);"));
    scratch.write("class/far.c", glut_program("glRecti(12, 10, 22, 20);"));
    scratch.write("class/grey.c", glut_program("glColor3f(0.9, 0.9, 0.9);" + kSquare));
    scratch.write("class/speck.c", glut_program(kSquare + "glRecti(30, 5, 31, 6);"));
    scratch.write("class/wide.c", glut_program(kSquare, "glutReshapeWindow(50, 30);"));
    EXPECT_EQ(statuses(), "far,wrong grey,wrong shifted,correct speck,wrong wide,wrong\n");
}

TEST_F(GradeTest, ChecksUseInputSnapshotsRegionsImagesAndCalls) {
    const std::string read_size = "int n = 0; scanf(\"%d\", &n); key = n;";
    scratch.write("solution.c", glut_program("glRecti(0, 0, key % 32, 10);", read_size));
    scratch.write(
        "class/a.c",
        glut_program("if (key == 'z') glRecti(0, 0, 5, 10); else glRecti(0, 0, key % 32, 10);", read_size));
    scratch.write("keys.txt", "key z\nsnapshot middle\nkey d\n");
    write_image(scratch / "black.png", Image(40, 30));
    assign(R"(stdin = "7\n"
        [[check]]
        name = "snapshot"
        points = 1
        script = "keys.txt"
        [[check]]
        name = "image"
        points = 2
        stdin = "7\n"
        image = "black.png"
        region = [0, 0, 40, 20]
        [[check]]
        name = "calls"
        points = 0.5
        require = ["glRect*", "gluOrtho2D"]
        forbid = "glutSolid*"
        [[check]]
        name = "unused"
        points = 3
        require = "glRotate*")");
    statuses();
    EXPECT_THAT(scratch.read("marks/grades.csv"), HasSubstr("\na,12.5,16.5,wrong,10,0,2,0.5,0\n"));
    EXPECT_THAT(feedback("a"), AllOf(HasSubstr("middle.png: "), HasSubstr("must use glRotate*")));
}

TEST_F(GradeTest, ARunawayGetsARowAndStopsNobody) {
    assign("[limits]\nseconds = 1\nmemory_mb = 256\noutput_mb = 1\ndisk_mb = 16");
    scratch.write("class/disk.c",
                  glut_program("FILE* f = fopen(\"big\", \"w\"); for (;;) fprintf(f, \"%9999d\", 0);"));
    scratch.write("class/flood.c", glut_program("for (;;) puts(\"flood\");"));
    scratch.write("class/good.c", glut_program(kSquare));
    scratch.write("class/memory.c", glut_program("for (;;) *(char*)malloc(1 << 20) = 1;"));
    scratch.write("class/notes.pdf", "%PDF");
    scratch.write("class/recursion.c",
                  "int main() { char* big = __builtin_alloca(1 << 20); return main() + *big; }");
    scratch.write("class/silent.c", "int main() { return 0; }");
    scratch.write("class/waits.c", glut_program("pause();"));
    EXPECT_EQ(statuses(),
              "disk,output-limit flood,output-limit good,correct memory,crashed notes,unreadable "
              "recursion,crashed silent,no-picture waits,timeout\n");
    EXPECT_LT(scratch.read("marks/index.html").size(), 50'000U);
}

TEST_F(GradeTest, TheSandboxHidesTheSolutionAndForbidsWritesAndProcesses) {
    const std::string solution = scratch / "solution.c", marker = scratch / "escaped";
    scratch.write("class/includes.c", "#include \"" + solution + "\"");
    // This one draws the square only if each attempt fails.
    scratch.write(
        "class/looks.c",
        "#include <net/if.h>\n" +
            glut_program("if (!fopen(\"" + solution + "\", \"r\") && !fopen(\"" + marker +
                         "\", \"w\") && access(\"/usr\", W_OK) && access(\"/\", W_OK) &&"
                         "fork() < 0 && !getenv(\"XDG_CACHE_HOME\") && !if_nameindex()[1].if_name)" +
                         kSquare));
    scratch.write("class/links.c",
                  "#include <stdlib.h>\n#include <unistd.h>\nint main() { return symlink(\"" +
                      (scratch / "right.ppm").string() + "\", getenv(\"CHALKGL_OUT\")); }");
    ASSERT_EQ(scratch.run("chalkgl run solution.c --out right.ppm").status, 0);
    EXPECT_EQ(statuses(), "includes,compile-error links,no-picture looks,correct\n");
    EXPECT_FALSE(std::filesystem::exists(marker));
}

TEST_F(GradeTest, RefusesWithoutASandboxUnlessTold) {
    scratch.write("class/a.c", glut_program(kSquare));
    const Outcome outcome = scratch.run("PATH=$(dirname $(command -v chalkgl)) " + kGrade);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("--no-sandbox"));
    EXPECT_EQ(statuses(" --no-sandbox"), "a,correct\n");
}

TEST_F(GradeTest, TakesMoodleAndCanvasExports) {
    const std::string program = "#include \"square.h\"\n" + glut_program("SQUARE"),
                      header = "#define SQUARE " + kSquare;
    scratch.write("project/Lab 1/main.c", program);
    scratch.write("project/Lab 1/Square.h", header);
    scratch.write("project/__MACOSX/Lab 1/._main.c", "\1\2");
    scratch.write("export/doejane_1234_5678_main-1.c", program);
    scratch.write("export/doejane_1234_5679_square-1.h", header);
    scratch.write("export/damaged.zip", "PK\3\4 and no more");
    scratch.write("export/Zoë Li_77_assignsubmission_file_/notes.txt", "");
    ASSERT_EQ(scratch
                  .run("cd project && zip -qr ../lab.zip . && mv ../lab.zip ../export/Zo* && zip -q "
                       "../export/escape.zip "
                       "../solution.c && "
                       "ln -s ../solution.c link.c && zip -qy ../export/link.zip link.c && cd ../export && "
                       "zip -qr ../class.zip . && "
                       "cd .. && chalkgl grade lab.toml class.zip --out marks")
                  .status,
              0);
    EXPECT_EQ(scratch.run("cut -d, -f1,4 marks/grades.csv | paste -sd' '").out,
              "submission,status Zoë Li_77_assignsubmission_file_,correct damaged,unreadable "
              "doejane_1234,correct escape,unreadable link,unreadable\n");
    EXPECT_THAT(feedback("escape"), HasSubstr("outside its folder"));
}

TEST_F(GradeTest, ResumesAndMarksAgainOnlyWhatChanged) {
    assign("[limits]\nseconds = 60");
    scratch.write("class/a.c", glut_program(kSquare));
    scratch.write("class/b.c", glut_program("pause();"));
    const Outcome stopped = scratch.run(
        "mkdir tmp; TMPDIR=$PWD/tmp " + kGrade +
        " -j1 & while kill -0 $! && ! ls marks/marks/*.json; do sleep 0.05; done; kill $!; wait $!");
    EXPECT_EQ(stopped.status, 130);
    EXPECT_TRUE(std::filesystem::is_empty(scratch / "tmp"));
    scratch.write("class/b.c", glut_program(""));
    EXPECT_THAT(scratch.run(kGrade).out, HasSubstr("2 marked (1 in an earlier run): 1 correct, 1 wrong"));
    scratch.write("solution.c", glut_program(""));
    EXPECT_EQ(statuses(), "a,wrong b,correct\n");
}

TEST_F(GradeTest, ShardsUnderGnuParallelMergeToTheSameReports) {
    for (const std::string name : {"a", "b", "c", "d"})
        scratch.write("class/" + name + ".c", glut_program(name == "c" ? "" : kSquare));
    EXPECT_EQ(statuses(), "a,correct b,correct c,wrong d,correct\n");
    const std::string grade = "chalkgl grade lab.toml class --out ";
    ASSERT_EQ(scratch
                  .run("HOME=$PWD parallel " + grade + "shared --shard {}/3 ::: 1 2 && " + grade +
                       "apart --shard 3/3")
                  .status,
              0);
    EXPECT_THAT(scratch.run(grade + "shared --merge").err,
                HasSubstr("1 of 4 submissions have no mark, c among them"));
    const Outcome merged = scratch.run(grade + "shared --merge --from apart && diff -r marks shared");
    EXPECT_EQ(merged.status, 0) << merged.out << merged.err;
}

TEST_F(GradeTest, NamesAndOutputStayTextInEveryReport) {
    scratch.write("class/=1+1,\"<img src=x>&\xE9.c", glut_program(R"(puts("</pre><script>]]>\1\377");)"));
    statuses();
    scratch.write("read.py", R"(import csv, json, xml.etree.ElementTree as xml
print(ascii(list(csv.reader(open("marks/grades.csv", encoding="utf-8")))[1][0]))
suite = xml.parse("marks/junit.xml").find("testsuite")
print(ascii(suite.get("name")), suite.get("failures"), "<script>]]>" in suite.find("testcase/failure").text)
results = json.load(open("marks/results.json", encoding="utf-8"))
print(results["score"], results["tests"][0]["max_score"], results["tests"][0]["name"]))");
    EXPECT_EQ(scratch.run("python3 read.py").out,
              "'\\'=1+1,\"<img src=x>&\\xe9'\n'=1+1,\"<img src=x>&\\xe9' 1 True\n0.0 10.0 start\n");
    EXPECT_THAT(scratch.read("marks/index.html"),
                AllOf(Not(HasSubstr("<script")), Not(HasSubstr("<img src=x")), HasSubstr("&lt;script&gt;")));
}

TEST_F(GradeTest, AMistakeInTheAssignmentGivesFileLineAndCause) {
    scratch.write("class/a.c", "");
    scratch.write("keys.txt", "key a\nclik left 1 2\n");
    const std::pair<const char*, const char*> kMistakes[] = {
        {"frame = 2", "lab.toml:5: there is no setting \"frame\""},
        {"frames = \"2\"", "lab.toml:5: frames must be a number"},
        {"frames = ", "lab.toml:5: "},
        {"# \xE9\nargs = '\xE9'", "lab.toml:6: this line is not in Unicode"},
        {"script = \"absent.txt\"", "lab.toml:5: there is no file \"absent.txt\""},
        {"script = \"keys.txt\"", "keys.txt:2: "},
        {"forbid = [\"GL_LINE\"]", "lab.toml:5: \"GL_LINE\" is no GL"},
        {"region = [1, 2, 3]", "lab.toml:5: region must be"},
        {"region = [0, 0, 99, 9]", "lab.toml:2: this check's region reaches outside its 40 x 30 picture"},
        {"tolerance = 3", "lab.toml:5: tolerance must be a table"},
        {"[[check]]\nname = \"start\"", "lab.toml:6: the marks already have a column"},
        {"[[check]]\nname = \"next\"", "lab.toml:5: this check needs its points"},
    };
    for (const auto& [settings, message] : kMistakes) {
        assign(settings);
        const Outcome outcome = scratch.run(kGrade);
        EXPECT_EQ(outcome.status, 2) << settings;
        EXPECT_THAT(outcome.err, HasSubstr(message));
    }
    assign("");
    scratch.write("solution.c", "\nint main() { oops }");
    EXPECT_THAT(scratch.run(kGrade).err, HasSubstr("solution.c:2:"));
}

TEST_F(GradeTest, AnAssignmentMayBeSavedByNotepad) {
    scratch.write("class/a.c", glut_program(kSquare));
    scratch.write("utf8",
                  "\uFEFF reference = \" solution.c\"\u00A0\r\n\r\n\t[[check]] \r\nname = \"début "
                  "\"\r\npoints\u00A0= 10\r\n");
    ASSERT_EQ(scratch.run("iconv -f UTF-8 -t UTF-16LE utf8 >lab.toml && " + kGrade).status, 0);
    EXPECT_EQ(scratch.read("marks/grades.csv"),
              "submission,score,max_score,status,début\na,10,10,correct,10\n");
}

}  // namespace
}  // namespace chalk::test
