// What a headless run writes, for programs of every habit.
#include "program.h"

namespace chalk::test::programs {
namespace {

void animate() {
    open_window(8, 8);
    glutDisplayFunc(show_next_level);
    glutIdleFunc(glutPostRedisplay);
    glutMainLoop();
}

TEST(Frames, WithNoDisplayOneFrameGoesToTheProgramsName) {
    Program program({.out = ""}, animate);
    EXPECT_EQ(program.status(), 0);
    EXPECT_EQ(program.err(), "ChalkGL: there is no display, so the picture is in glut_tests.png\n");
    EXPECT_EQ(program.pixel(0, 0, "glut_tests.png"), 1);
}

TEST(Frames, AreNumberedOrTheLastIsKept) {
    Program numbered({.frames = 3, .out = "f%02d.png"}, animate);
    EXPECT_EQ(numbered.pixel(0, 0, "f01.png"), 1);
    EXPECT_EQ(numbered.pixel(0, 0, "f03.png"), 3);
    EXPECT_FALSE(numbered.wrote("f04.png"));
    EXPECT_EQ(Program({.frames = 30}, animate).pixel(0, 0), 30);
    EXPECT_EQ(Program({.script = "frames 30"}, animate).pixel(0, 0), 30);
}

TEST(Frames, MakeAnAnimation) {
    Program program({.frames = 5, .out = "a.apng"}, animate);
    ASSERT_EQ(program.status(), 0);
    const std::string bytes = program.folder().read("a.apng");
    EXPECT_EQ(bytes.substr(bytes.find("acTL") + 4, 4), std::string("\0\0\0\5", 4));
}

TEST(Frames, PassEvenIfNothingIsRedrawn) {
    Program program({.frames = 3, .out = "%d.ppm"}, [] { open_window(), glutMainLoop(); });
    EXPECT_EQ(program.pixel(0, 0, "3.ppm"), kBlue);
}

TEST(Frames, TheSizeOptionOverrulesTheProgram) {
    Program program({.variables = {{"CHALKGL_SIZE", "40x30"}}}, [] {
        open_window();
        glutReshapeFunc(
            [](int width, int height) { say("reshape", width, height), glutReshapeWindow(99, 99); });
        glutFullScreen();
        glutMainLoop();
    });
    EXPECT_EQ(program.out(), "reshape 40 30; ");
    EXPECT_EQ(program.size(), std::pair(40, 30));
}

TEST(Frames, BadOptionsAreNamedBeforeAnythingIsDrawn) {
    const std::pair<Launch, const char*> cases[] = {
        {{.variables = {{"CHALKGL_SIZE", "0x5"}}}, "CHALKGL_SIZE is \"0x5\""},
        {{.variables = {{"CHALKGL_FRAMES", "many"}}}, "CHALKGL_FRAMES is \"many\""},
        {{.variables = {{"CHALKGL_RECORD", "r"}}}, "recording needs a live window"},
        {{.out = "nowhere/a.png"}, "nowhere/a.png: cannot write it"},
        {{.script = "key a\njump"}, "script:2: unknown step"}};
    for (const auto& [launch, message] : cases) {
        Program program(launch, animate);
        EXPECT_EQ(program.status(), 2);
        EXPECT_THAT(program.err(), HasSubstr(message));
        EXPECT_FALSE(program.wrote("out.ppm"));
    }
}

TEST(Frames, ExitKeepsThePictureAndTheStatus) {
    Program program({.script = "key q\nsnapshot late"}, [] {
        open_window();
        glutKeyboardFunc([](unsigned char, int, int) {
            show<kRed>();
            glutDestroyWindow(glutGetWindow());
            std::exit(7);
        });
        glutMainLoop();
    });
    EXPECT_EQ(program.status(), 7);
    EXPECT_EQ(program.err(), "ChalkGL: script:2: the program ended before this snapshot\n");
    EXPECT_EQ(program.pixel(0, 0), kRed);
}

TEST(Frames, CtrlCCompletesTheFile) {
    Program program({.frames = 1000, .out = "a.apng"}, [] {
        open_window();
        glutTimerFunc(
            100, [](int) { say("waiting"), pause(); }, 0);
        glutMainLoop();
    });
    ASSERT_TRUE(program.prints("waiting"));
    program.process().send(SIGINT);
    EXPECT_EQ(program.status(), 128 + SIGINT);
    EXPECT_EQ(program.pixel(0, 0, "a.apng"), kBlue);
}

TEST(Frames, AForkLeavesTheFileToItsParent) {
    Program program({.frames = 3, .out = "a.apng"}, [] {
        glutInit(nullptr, nullptr);
        glutTimerFunc(
            20, [](int) { fork() == 0 ? std::exit(0) : void(wait(nullptr)); }, 0);
        animate();
    });
    EXPECT_EQ(program.err(), "");
    EXPECT_EQ(program.pixel(0, 0, "a.apng"), 1);
}

TEST(Habits, NoGlutInitNoDisplayCallbackAndANewContextAreWarnings) {
    Program program({.frames = 3}, [] {
        glutInitContextVersion(4, 3);
        glutInitContextProfile(GLUT_COMPATIBILITY_PROFILE);
        glutCreateWindow("");
        clear_to(kGreen);
        glFlush();
        glutMainLoop();
    });
    EXPECT_EQ(program.pixel(5, 5), kGreen);
    const std::string err = program.err();
    EXPECT_EQ(std::count(err.begin(), err.end(), '\n'), 3) << err;
    for (const char* text : {"before glutInit", "OpenGL 4.3", "no display callback"})
        EXPECT_THAT(err, HasSubstr(text));
}

TEST(Habits, DrawingInMainNeedsNoMainLoop) {
    EXPECT_EQ(Program({}, [] { open_window(8, 8, GLUT_SINGLE), clear_to(kRed), glFlush(); }).pixel(0, 0),
              kRed);
}

TEST(Habits, DrawingFromTheMouseShowsAtTheNextFlush) {
    Program program({.script = "click left 1 1\nsnapshot drawn\nkey f"}, [] {
        open_window(8, 8, GLUT_SINGLE);
        glutMouseFunc([](int, int, int, int) { clear_to(kRed); });
        glutKeyboardFunc([](unsigned char, int, int) { glFlush(); });
        glutMainLoop();
    });
    EXPECT_EQ(program.pixel(0, 0, "drawn.png"), kBlue);
    EXPECT_EQ(program.pixel(0, 0), kRed);
}

TEST(Habits, AForgottenFlushShowsAndAForgottenSwapDoesNot) {
    for (const auto& [mode, color] : {std::pair(GLUT_SINGLE, kRed), {GLUT_DOUBLE, kBlack}}) {
        Program program({}, [mode = mode] {
            open_window(8, 8, mode);
            glutDisplayFunc([] { clear_to(kRed); });
            glutMainLoop();
        });
        EXPECT_EQ(program.pixel(0, 0), color);
    }
}

TEST(Habits, DrawingOnlyWhenIdleGivesAFirstFrame) {
    Program program({}, [] {
        open_window(8, 8);
        glutDisplayFunc([] {});
        glutIdleFunc(show_next_level);
        glutMainLoop();
    });
    EXPECT_EQ(program.pixel(0, 0), 1);
}

TEST(Habits, ACallbackThatAnimatesIsLeftToFinish) {
    Program program({}, [] {
        open_window(8, 8);
        glutDisplayFunc([] {
            for (int i = 0; i < 50; ++i) show_next_level();
        });
        glutMainLoop();
    });
    EXPECT_EQ(program.pixel(0, 0), 50);
}

TEST(Habits, SleepingBetweenFlushesMakesFramesAndTakesNoTime) {
    const Scratch folder;
    const auto sleeper = [&](const std::string& variables) {
        return folder.run(variables + " ASAN_OPTIONS=verify_asan_link_order=0 timeout 60 env LD_PRELOAD=" +
                          shell_word(kBuildDir / "lib/libchalk_clock.so") + " " +
                          shell_word(kBuildDir / "tests/sleeper"));
    };
    EXPECT_EQ(sleeper("CHALKGL_OUT=end.ppm").out, "1000000 ms, 1000001000 s\n");
    EXPECT_EQ(read_image(folder / "end.ppm").at(0, 0).packed(), 100);
    EXPECT_EQ(sleeper("CHALKGL_OUT=%d.ppm CHALKGL_FRAMES=4").status, 0);
    EXPECT_EQ(read_image(folder / "4.ppm").at(0, 0).packed(), 4);
    EXPECT_FALSE(std::filesystem::exists(folder / "5.ppm"));
}

TEST(Habits, AProgramThatNeverReturnsStillGivesItsFrames) {
    for (const int frames : {1, 7}) {
        Program swapping({.frames = frames}, [] {
            open_window(8, 8);
            while (true) show_next_level();
        });
        Program polling({.frames = frames}, [] {
            open_window(8, 8);
            glutDisplayFunc([] {});
            while (true) glutMainLoopEvent(), show_next_level();
        });
        for (Program* program : {&swapping, &polling}) {
            EXPECT_EQ(program->status(), 0);
            EXPECT_EQ(program->pixel(0, 0), frames);
        }
    }
}

}  // namespace
}  // namespace chalk::test::programs
