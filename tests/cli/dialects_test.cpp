#include "cli/programs.h"

namespace chalk::test {
namespace {

struct Dialect {
    const char* name;
    const char* file;
    const char* source;
    const char* output;
};

// What each prints follows from the language, or from the documentation of the system that it was written
// for.
const Dialect kDialects[] = {
    {"VoidMainWithBareReturn", "a.cpp", R"(#include <stdio.h>
        struct Game { void main() { return; } };
        void main(int argc, char**) { [] { return; }(); Game().main(); printf("%d", argc); return; })",
     "1"},
    {"MainWithNoType", "a.cpp", "#include <stdio.h>\nmain() { printf(\"ok\"); }", "ok"},
    {"ForeignHeaderNames", "a.c", R"(#include "stdafx.h"
        #include "pch.h"
        #include <Windows.h>
        #include <MMSystem.h>
        #include <GL\glut.h>
        #include <gl\\GLU.h>
        #include <GLUT/glut.h>
        #include <OpenGL/gl.h>
        #include "glut.h"
        #include <Math.H>
        int _tmain(int argc, _TCHAR* argv[]) { printf("%d %d", GL_LINES, CHALKGL); })",
     "1 1"},
    {"GlobalsNamedLikeTheLibrary", "a.cpp", R"(#include <math.h>
        #include <stdio.h>
        #include <string.h>
        #include <time.h>
        #include <GL/glut.h>
        float y0 = 1, y1 = 2, j0 = 3; int time = 4, index = 5, div = 6;
        inline int round(const float a) { return int(a + 0.5) + 100; }
        const double M_PI = 3;
        int main() { printf("%g %d %d %g", y0 + y1 + j0, time + index + div, round(1.6f), M_PI); })",
     "6 15 102 3"},
    {"GlobalsNamedLikeTheLibraryInC", "a.c", R"(#include <math.h>
        #include <stdio.h>
        int y1 = 2; int round(float a) { return 7; }
        int main() { printf("%d %d", y1, round(1)); })",
     "2 7"},
    {"GlobalsNamedLikeStd", "a.cpp", R"(#include <windows.h>
        #include <algorithm>
        #include <iostream>
        using namespace std;
        int count = 2, left = 3;
        int main() { byte b = 4; count++; cout << count + left + b << max(1, 2.5); })",
     "102.5"},
    {"ClassNamedLikeAFunction", "a.cpp", R"(#include <stdio.h>
        #include <time.h>
        class clock { public: int hour = 3; };
        clock wall;
        int main() { printf("%d", wall.hour); })",
     "3"},
    {"CallingConventions", "a.cpp", R"(#include <GL/glut.h>
        #include <stdio.h>
        void CALLBACK first(int n) { printf("%d", n); }
        int __cdecl main() { ((void (__stdcall*)(int))first)(7); })",
     "7"},
    {"CallingConventionsInC", "a.c", R"(#include <GL/glut.h>
        #include <stdio.h>
        static void first(int n) { printf("%d", n); }
        int main() { ((void (CALLBACK*)())first)(7); })",
     "7"},
    {"PaddedStructKeepsItsData", "a.c", R"(#include <stdio.h>
        struct Point { double x, y; };
        struct Shape { struct Point corners[8]; int count; };
        int main(int argc, char** argv) {
            struct Shape shape = {{{1, 2}, {3, 4}}, argc};
            printf("%g %g", shape.corners[0].x, shape.corners[0].y); })",
     "1 2"},
    {"MissingIncludes", "a.cpp", R"(#include <GL/glut.h>
        int main() { std::vector<int> v(2); printf("%g %d", sqrt(16.0), int(strlen("abc") + v.size())); })",
     "4 5"},
    {"MissingIncludesInC", "a.c",
     "int main() { Sleep(1); printf(\"%g %d\", atof(\"2.5\"), max(3, twice(2))); }\nint twice(int n) { "
     "return 2 * n; }",
     "2.5 4"},
    {"OwnFunctionCalledBeforeItsDefinition", "a.c",
     "#include <stdio.h>\nint main() { printf(\"%d\", max(1, 2)); }\nint max(int a, int b) { return 9; }",
     "9"},
    {"SecureCrt", "a.cpp", R"(int main() {
        char word[4], letter, line[16]; int n; FILE* file;
        sscanf_s("abc x 12", "%s %c %d", word, 4, &letter, 1, &n);
        sprintf_s(line, "%s%c%d", word, letter, n); strcat_s(line, "!");
        printf_s("%s %s %d", line, _itoa(255, word, 16), fopen_s(&file, "absent", "r") != 0); })",
     "abcx12! ff 1"},
    {"WindowsCalls", "a.c", R"(#include <windows.h>
        #include <conio.h>
        int main() { DWORD start = GetTickCount(); SYSTEMTIME now; Sleep(5000); GetSystemTime(&now);
        PlaySound(TEXT("a.wav"), NULL, SND_ASYNC); MessageBox(NULL, "text", "title", MB_OK);
        printf("%d %d %d %d", (GetTickCount() - start) / 1000, now.wYear, (int)sizeof(BITMAPFILEHEADER), getch()); })",
     "5 2001 14 -1"},
    {"GlewOutOfHabit", "a.cpp", R"(#include <GL/glew.h>
        #include <GL/freeglut.h>
        int main(int argc, char** argv) { glutInit(&argc, argv); glutCreateWindow(""); glewExperimental = GL_TRUE;
        printf("%d %d %d", glewInit() == GLEW_OK, GLEW_ARB_multitexture, glewIsSupported("GL_VERSION_2_0")); })",
     "1 1 0"},
    {"OldCxx", "a.cpp", R"(#include <iostream.h>
        #include <stdlib.h>
        const THREE = 3;
        int unfinished() {}
        void risky() throw(int) {}
        void main() { register int sum = 0; char* text = "x"; int* cell = malloc(4); float f[] = {sum};
        for (int i = 0; i < 3; i++) sum += i;
        for (i = 0; i < THREE; i++) sum += i;
        unfinished(); cout << sum; })",
     "6"},
    {"TemporariesForReferences", "a.cpp", R"(#include <cmath>
        #include <cstdio>
        struct V { float x; V(float f) : x(f) {} V operator+(V& o) { return x + o.x; } V operator*(float f) { return x * f; } };
        float root(V& v) { return std::sqrtf(v.x); }
        int main() { V a(1), b(4);
        V c = a + b * 2;
        printf("%g %g", root(V(4)), root(c + a * 7)); })",
     "2 4"},
    {"CallsFromOpenGl3", "a.c", R"(#include <GL/glut.h>
        int main(int argc, char** argv) { GLuint arrays[2]; GLint size; GLubyte texels[] = {0, 100, 0, 0, 100, 200}, mean[4];
        glutInit(&argc, argv); glutCreateWindow(""); glGenVertexArrays(2, arrays);
        glBindVertexArray(arrays[0]); glVertexPointer(2, GL_FLOAT, 0, 0); glEnableClientState(GL_VERTEX_ARRAY);
        glBindVertexArray(arrays[1]); glVertexPointer(3, GL_FLOAT, 0, 0); printf("%d ", glIsEnabled(GL_VERTEX_ARRAY));
        glBindVertexArray(arrays[0]); glGetIntegerv(GL_VERTEX_ARRAY_SIZE, &size);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 2, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
        glGenerateMipmap(GL_TEXTURE_2D); glGetTexImage(GL_TEXTURE_2D, 1, GL_RED, GL_UNSIGNED_BYTE, mean);
        printf("%d %d %d", glIsEnabled(GL_VERTEX_ARRAY), size, mean[0]); })",
     "0 1 2 100"},
    {"WindowsFontsAndConsole", "a.cpp", R"(#include <windows.h>
        #include <GL/glut.h>
        int main(int argc, char** argv) { float at[4]; glutInit(&argc, argv); glutCreateWindow("");
        SelectObject(wglGetCurrentDC(), CreateFontA(24, 0, 0, 0, FW_BOLD, 0, 0, 0, ANSI_CHARSET, OUT_DEFAULT_PRECIS, 0, 0, 0, "Arial"));
        wglUseFontBitmaps(wglGetCurrentDC(), 0, 128, 1000); glWindowPos2i(0, 0); glCallList(1000 + 'W');
        glGetFloatv(GL_CURRENT_RASTER_POSITION, at); SetConsoleTextAttribute(GetStdHandle(STD_OUTPUT_HANDLE), FOREGROUND_RED);
        printf("%d", at[0] == glutBitmapWidth(GLUT_BITMAP_HELVETICA_18, 'W')); })",
     "\033[31m1"},
    {"CxxInACFile", "a.c", "#include <cstdio>\nint main() { int* n = new int(3); std::printf(\"%d\", *n); }",
     "3"},
    {"CInACapitalFile", "OLD.C",
     "#include <stdio.h>\nadd(a, new) int a, new; { return a + new; }\nmain() { printf(\"%d\", add(1, 2)); }",
     "3"},
    {"InlineInC", "a.c",
     "#include <stdio.h>\ninline int one(void) { return 1; }\nint main() { printf(\"%d\", one()); }", "1"},
    {"OddFileName", "-实验 1 (copy) \"a\" $x.CPP",
     "#include <stdio.h>\nvoid main() { printf(\"%d\", __LINE__); }", "2"},
    {"GbkCommentEndingInABackslashByte", "a.cpp",
     "#include <stdio.h>\r\nint main() { int n = 1; // \xD5\x5C\r\nn = 2;\r\nprintf(\"%d\xE9\", n); "
     "}\r\n\x1A",
     "2\xE9"},
    {"SpacesFromAWebPage", "a.c",
     "\uFEFF#include <stdio.h>\nint main() {\n\u00A0\u00A0printf(\"a\u00A0b\");\u3000}", "a\u00A0b"},
    {"CorrectModernCxx", "a.cpp", R"--(#include <math.h>
        #include <stdio.h>
        #include <concepts>
        namespace app { void main() { return; } }
        auto twice(std::integral auto n) { return 2 * n; }
        int Sleep = 1, min = 2;
        auto main() -> int { app::main(); printf("%s %d %.3f", R"(void main() { #include <windows.h>)", twice(Sleep + min), j0(0.0)); })--",
     "void main() { #include <windows.h> 6 1.000"},
    {"CorrectModernC", "a.c", R"(#include <stdio.h>
        int main(void) { int class = 1, new[] = {[1] = 2}; printf("%d", _Generic('a', int: class + new[1], char: 0)); })",
     "3"},
};

class DialectTest : public testing::TestWithParam<Dialect> {};

TEST_P(DialectTest, RunsUnchanged) {
    const Scratch scratch;
    const Dialect& dialect = GetParam();
    scratch.write(dialect.file, dialect.source);
    const Outcome outcome = scratch.run("chalkgl run " + shell_word("./" + std::string(dialect.file)));
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(outcome.out, dialect.output);
    EXPECT_EQ(scratch.read(dialect.file), dialect.source);
}

INSTANTIATE_TEST_SUITE_P(Each, DialectTest, testing::ValuesIn(kDialects),
                         [](const auto& test) { return test.param.name; });

TEST(Dialects, ErrorsKeepTheUsersNamesAndLinesInUtf16) {
    const Scratch scratch;
    scratch.write("utf8",
                  "\uFEFF#include <GL\\glut.h>\r\n#include \"Parts\\SHAPE.h\"\r\nfloat y1;\r\nvoid main() "
                  "{\r\n  y1 = missing;\r\n}\r\n");
    scratch.write("parts/shape.h", "#include <math.h>\n\nint sides = absent;\n");
    const Outcome outcome = scratch.run("iconv -f UTF-8 -t UTF-16LE utf8 >lab.cpp && chalkgl run lab.cpp");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, AllOf(HasSubstr("lab.cpp:5:"), HasSubstr("parts/shape.h:3:13: error:"),
                                   Not(HasSubstr("redeclared")), Not(HasSubstr(".source"))));
}

TEST(Dialects, ARenamedGlobalIsTheSameInEverySource) {
    const Scratch scratch;
    scratch.write("lab/main.cpp", "#include <stdio.h>\nextern int y1;\nint main() { printf(\"%d\", y1); }");
    scratch.write("lab/data.cpp", "#include <math.h>\nint y1 = 7;");
    EXPECT_EQ(scratch.run("chalkgl run lab").out, "7");
}

TEST(Dialects, AFolderMayMixLanguagesAndIncludeItsSources) {
    const Scratch scratch;
    scratch.write("lab/src/Main.cpp",
                  "#include <stdio.h>\n#include \"one.h\"\n#include \"two.cpp\"\nint main() { printf(\"%d\", "
                  "one() + two()); }");
    scratch.write("lab/src/two.cpp", "int two() { return 2; }");
    scratch.write("lab/src/one.c", "int one(void) { return 1; }");
    scratch.write("lab/include/one.h", "int one(void);");
    scratch.write("lab/old attempt.c", "int main() { return 1; }");
    scratch.write("lab/build/CMakeFiles/id.c", "#error not the user's");
    const Outcome outcome = scratch.run("chalkgl run lab");
    EXPECT_EQ(outcome.out, "3") << outcome.err;
}

TEST(Dialects, APictureIsFoundByItsWindowsName) {
    const Scratch scratch;
    scratch.write("textures/wall.bmp", "B");
    scratch.write(
        "a.c", R"(int main() { printf("%c %s", fgetc(fopen("Textures\\Wall.BMP", "r")), "other\\a.bmp"); })");
    EXPECT_EQ(scratch.run("chalkgl run a.c").out, "B other\\a.bmp");
}

TEST(Dialects, GlauxReadsAPaddedBmp) {
    const Scratch scratch;
    scratch.write("a.c", R"(#include <gl/glaux.h>
        int main() {
            BITMAPFILEHEADER head = {0x4D42, 62, 0, 0, 54};
            BITMAPINFOHEADER info = {40, 1, 2, 1, 24};
            FILE* file = fopen("a.bmp", "wb");
            fwrite(&head, 14, 1, file), fwrite(&info, 40, 1, file), fputs("cba.fed.", file), fclose(file);
            AUX_RGBImageRec* image = auxDIBImageLoad("a.bmp");
            printf("%d %d %.6s %d", image->sizeX, image->sizeY, image->data, !auxDIBImageLoad("a.c"));
        })");
    EXPECT_EQ(scratch.run("chalkgl run a.c").out, "1 2 abcdef 1");
}

}  // namespace
}  // namespace chalk::test
