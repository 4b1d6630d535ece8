#include "cli/programs.h"

namespace chalk::test {
namespace {

TEST(Cc, ServesAsTheCompilerOfAWindowsMakefile) {
    const Scratch scratch;
    scratch.write(
        "Makefile",
        "lab: main.o size.o\n\t$(CC) $^ -o $@ -lfreeglut -lopengl32 -lglu32 -framework GLUT -mwindows\n"
        "CXXFLAGS = -MMD -Wall\n-include main.d\n");
    scratch.write(
        "main.cpp",
        "#include <windows.h>\n#include <GL\\glut.h>\n#include \"size.h\"\n"
        "void main() { delete new int; printf(\"%d %s\", SIZE * size(), gluGetString(GLU_VERSION)); }");
    scratch.write("size.h", "#define SIZE 2\nextern \"C\" int size();");
    scratch.write("size.c", "int size(void) { return 3; }");
    const std::string make = "make -s CC='chalkgl cc' CXX='chalkgl cc' && ./lab";
    const Outcome first = scratch.run(make);
    EXPECT_THAT(first.out, testing::StartsWith("6 1.3")) << first.err;
    EXPECT_THAT(scratch.read("main.d"),
                AllOf(testing::StartsWith("main.o:"), HasSubstr(" main.cpp"), HasSubstr(" size.h")));
    EXPECT_THAT(scratch.run("touch -d '1 minute ago' *.o *.c* && sed -i s/2/5/ size.h && " + make).out,
                testing::StartsWith("15 "));
}

TEST(Cc, PassesOnWhatTheCompilerSaysOfAnError) {
    const Scratch scratch;
    scratch.write("a.c", "int main(void) {\n    return missing;\n}\n");
    const Outcome ours = scratch.run("chalkgl cc a.c"), plain = scratch.run("${CHALKGL_CC:-cc} a.c");
    EXPECT_EQ(ours.status, 1);
    EXPECT_EQ(ours.err, plain.err);
}

TEST(Cc, NamesItsOutputAsACompilerDoes) {
    const Scratch scratch;
    scratch.write("src/lab.v2.cpp", "void main() {}");
    EXPECT_EQ(scratch.run("chalkgl cc -c src/lab.v2.cpp && chalkgl cc lab.v2.o && ./a.out && ls").out,
              "a.out\nlab.v2.o\nsrc\n");
}

TEST(Cc, LeavesQuestionsAndStandardInputToTheCompiler) {
    const Scratch scratch;
    EXPECT_EQ(scratch.run("chalkgl cc -dumpmachine").out, scratch.run("${CHALKGL_CC:-cc} -dumpmachine").out);
    EXPECT_EQ(scratch.run("echo 'int main() { return 7; }' | chalkgl cc -x c - && ./a.out").status, 7);
}

TEST(Cc, KeepsTheUsersStandardAndDebugLines) {
    const Scratch scratch;
    scratch.write("a.c",
                  "#include <windows.h>\n#include <conio.h>\n#include <GL/glew.h>\n#include "
                  "<GL/glaux.h>\nint main(void) { return __STDC_VERSION__ % 100; }\n");
    const Outcome outcome =
        scratch.run("chalkgl cc -std=iso9899:199409 -pedantic -Wall -Werror a.c && ./a.out");
    EXPECT_EQ(outcome.status, 9) << outcome.err;
    EXPECT_THAT(scratch.run("addr2line -e a.out $(nm a.out | sed -n 's/ . main$//p')").out,
                testing::EndsWith("/a.c:5\n"));
}

}  // namespace
}  // namespace chalk::test
