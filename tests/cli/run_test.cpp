#include "cli/programs.h"
#include "image/picture_files.h"

namespace chalk::test {
namespace {

constexpr Rgb kRunWhite{255, 255, 255};

TEST(Run, WithNoDisplayWritesAPictureAndSaysSo) {
    const Scratch scratch;
    scratch.write("square.c", glut_program(kSquare));
    const Outcome outcome = scratch.run("chalkgl run square.c");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.out + outcome.err, HasSubstr("square.png"));
    Image expected(40, 30);
    for (int y = 10; y < 20; ++y) std::fill_n(&expected.at(10, y), 10, kRunWhite);
    EXPECT_EQ(read_image(scratch / "square.png"), expected);
}

TEST(Run, PassesEachOptionOn) {
    const Scratch scratch;
    scratch.write("a.c",
                  glut_program("if (key == 'k') glRecti(0, 0, 40, 30);",
                               "int n; scanf(\"%d\", &n); printf(\"%d %d %s %s\", n, N, argv[1], argv[2]);"));
    scratch.write("input", "4\n");
    scratch.write("keys", "snapshot before\nkey k\n");
    const Outcome outcome = scratch.run(
        "chalkgl run -D N=3 a.c -O1 --size 8X6 --stdin input --script keys --snapshots shots -o a.ppm -- "
        "--out 'b c'");
    EXPECT_EQ(outcome.out, "4 3 --out b c") << outcome.err;
    EXPECT_EQ(read_image(scratch / "shots/before.png"), Image(8, 6));
    EXPECT_EQ(read_image(scratch / "a.ppm"), Image(8, 6, kRunWhite));
    EXPECT_EQ(scratch.run("chalkgl run a.c -DN=1 --frames 3 --out f%02d.png -- a b >log && ls f*").out,
              "f01.png\nf02.png\nf03.png\n");
}

TEST(Run, CompilesAgainOnlyWhenSomethingChanged) {
    const Scratch scratch;
    scratch.write("a.c", "#include \"n.h\"\n#warning compiling\nint main() { return N + M; }");
    scratch.write("n.h", "#define N 1");
    EXPECT_THAT(scratch.run("chalkgl run a.c -DM=0").err, HasSubstr("compiling"));
    const Outcome again = scratch.run("touch a.c && chalkgl run a.c -DM=0");
    EXPECT_EQ(again.err, "");
    EXPECT_EQ(again.status, 1);
    EXPECT_EQ(scratch.run("chalkgl run a.c -DM=10").status, 11);
    scratch.write("n.h", "#define N 2");
    EXPECT_EQ(scratch.run("chalkgl run a.c -DM=10").status, 12);
}

TEST(Run, NoticesAChangeInAHeaderThatAMacroNames) {
    const Scratch scratch;
    scratch.write("a.c", "#define HEADER \"n.h\"\n#include HEADER\nint main() { return N; }");
    EXPECT_EQ(scratch.run("echo '#define N 3' >n.h && chalkgl run a.c").status, 3);
    EXPECT_EQ(scratch.run("echo '#define N 4' >n.h && chalkgl run a.c").status, 4);
}

TEST(Run, HasStackForARecursiveFillOfTheWholeWindow) {
    const Scratch scratch;
    scratch.write("fill.c", glut_program("glLoadIdentity(); gluOrtho2D(0, 600, 0, 600); fill(0, 0);") + R"(
        int fill(int x, int y) {
            float colour[3] = {1, 1, 1};
            if (x >= 0 && y >= 0 && x < 600 && y < 600) glReadPixels(x, y, 1, 1, GL_RGB, GL_FLOAT, colour);
            if (colour[0] > 0) return 0;
            glBegin(GL_POINTS), glVertex2f(x + 0.5f, y + 0.5f), glEnd();
            return fill(x + 1, y) + fill(x - 1, y) + fill(x, y + 1) + fill(x, y - 1);
        })");
    ASSERT_EQ(scratch.run("chalkgl run fill.c --size 600x600 --out a.ppm").status, 0);
    EXPECT_TRUE(read_image(scratch / "a.ppm") == Image(600, 600, kRunWhite));
}

TEST(Run, TakesABinaryAndThePublicLibrary) {
    const Scratch scratch;
    scratch.write(
        "a.c", "#include <chalk/oblique.h>\n" + glut_program("", "puts((char*)glGetString(GL_RENDERER));"));
    EXPECT_THAT(scratch.run("chalkgl cc a.c -o a && env -i $(command -v chalkgl) run ./a").out,
                testing::StartsWith("ChalkGL"));
    scratch.write("b.cpp",
                  "#include <chalk/elementary.h>\nint main() { return int(chalk::elementary::exp(2.0)); }");
    EXPECT_EQ(scratch.run("chalkgl run b.cpp").status, 7);
}

TEST(Run, SaysThatShadersAreNotSupported) {
    const Scratch scratch;
    scratch.write("a.c", glut_program("glUseProgram(1);"));
    EXPECT_THAT(scratch.run("chalkgl run a.c").err,
                HasSubstr("shaders and later features are not supported"));
    EXPECT_THAT(scratch.run("cc -std=gnu89 -w a.c -lglut -lGLU -lGL && chalkgl run ./a.out").err,
                HasSubstr("a.out calls glUseProgram, but"));
}

TEST(Run, GivesAGlxProgramADisplay) {
    const Scratch scratch;
    const Outcome outcome = scratch.run("chalkgl run glxgears");
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    const Image gears = read_image(scratch / "glxgears.png");
    EXPECT_GT(std::ranges::count_if(gears.pixels(), [](Rgb pixel) { return pixel.r > 100 && pixel.b < 50; }),
              5000);
}

TEST(Run, CompilesAndGradesInAMovedInstallation) {
    const Scratch scratch;
    scratch.write("a.c", "#include <windows.h>\n" + glut_program(kSquare));
    const Outcome outcome = scratch.run(
        "mkdir -p 'a, b'/bin 'a, b'/lib 'a, b'/include && cp $(command -v chalkgl) 'a, b'/bin && cp -a " +
        shell_word(kBuildDir / "lib") + " 'a, b'/lib/chalkgl && cp -r " + shell_word(kSourceDir / "include") +
        " 'a, b'/include/chalkgl && 'a, b'/bin/chalkgl cc a.c && 'a, b'/bin/chalkgl run a.c --out a.png && "
        "ldd a.out");
    EXPECT_THAT(outcome.out, HasSubstr("a, b/lib/chalkgl/libGL.so.1")) << outcome.err;
    scratch.write("lab.toml", "[[check]]\nname = 'start'\npoints = 1\nimage = 'a.png'");
    EXPECT_THAT(scratch.run("'a, b'/bin/chalkgl grade lab.toml a.c --out marks").out, HasSubstr("1 correct"));
}

TEST(Run, NamesTheCauseOfEachMistake) {
    const Scratch scratch;
    scratch.write("a.c", glut_program(""));
    scratch.write("notes.txt", "");
    scratch.write("keys", "key a\nclik left 1 2\n");
    scratch.write("two/a.c", "int main() {}");
    scratch.write("two/b.c", "int main() {}");
    const std::pair<const char*, const char*> kMistakes[] = {
        {"run", "PROGRAM is required"},
        {"a.c", "try `chalkgl run a.c`"},
        {"run absent.c", "absent.c: no such file"},
        {"run notes.txt", "neither a source"},
        {"run a.c 10", "go after --"},
        {"run two", "both two/a.c and two/b.c"},
        {"run a.c --size 0x5", "such as 800x600"},
        {"run a.c --frames -1", "--frames"},
        {"run a.c --out a.jpg", "a.jpg"},
        {"run a.c --out absent/a.png", "absent/a.png"},
        {"run a.c --stdin absent", "absent: no such file"},
        {"run a.c --script keys", "keys:2:"},
        {"run a.c --record r", "needs a window"},
    };
    for (const auto& [arguments, cause] : kMistakes) {
        const Outcome outcome = scratch.run(std::string("chalkgl ") + arguments);
        EXPECT_EQ(outcome.status, 2) << arguments;
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
}

TEST(Help, EverySubcommandHasExamples) {
    const Scratch scratch;
    for (const std::string name : {"", "run", "cc", "compare", "grade"}) {
        EXPECT_THAT(scratch.run("chalkgl " + name + " --help").out,
                    HasSubstr("Examples:\n  chalkgl " + name));
    }
    EXPECT_EQ(scratch.run("chalkgl --version").out, "chalkgl " CHALK_VERSION "\n");
}

TEST(CompareCommand, ExitsAsCmpDoes) {
    const Scratch scratch;
    Image line(100, 100), moved(100, 100);
    std::fill_n(&line.at(10, 50), 40, kRunWhite);
    std::fill_n(&moved.at(10, 51), 40, Rgb{252, 255, 255});
    write_image(scratch / "a.png", line);
    write_image(scratch / "a.ppm", line);
    write_image(scratch / "b.png", moved);
    EXPECT_EQ(scratch.run("chalkgl compare a.png a.ppm").status, 0);
    const Outcome different = scratch.run("chalkgl compare a.png b.png --diff d.png");
    EXPECT_EQ(different.status, 1);
    EXPECT_THAT(different.out, HasSubstr("80 of 80 pixels"));
    EXPECT_EQ(read_image(scratch / "d.png").at(10, 51), (Rgb{255, 0, 0}));
    EXPECT_EQ(scratch.run("chalkgl compare a.png b.png --shift 1 --tolerance 2").status, 1);
    EXPECT_EQ(scratch.run("chalkgl compare a.png b.png --shift 1 --tolerance 3").status, 0);
    EXPECT_EQ(scratch.run("chalkgl compare a.png b.png --percent 100").status, 0);
    EXPECT_EQ(scratch.run("chalkgl compare a.png absent.png").status, 2);
    EXPECT_EQ(scratch.run("chalkgl compare a.png").status, 2);
}

}  // namespace
}  // namespace chalk::test
