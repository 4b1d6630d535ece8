// Real windows on an X server, worked with xdotool.
#include <malloc.h>

#include "program.h"

namespace chalk::test::programs {
namespace {

const std::string kTheWindow = "search --name 'under test' ";

void open_window_that_turns_red() {
    open_window();
    glutKeyboardFunc([](unsigned char, int, int) { glutDisplayFunc(show<kRed>), glutPostRedisplay(); });
}

void expect_a_key_and_a_resize_to_show(const std::string& server_options) {
    const Xvfb server(server_options);
    const Program program(on(server), [] { open_window_that_turns_red(), glutMainLoop(); });
    ASSERT_TRUE(server.shows(199, 149, kBlue));
    EXPECT_EQ(server.screenshot().at(200, 149), kBlack);
    server.xdotool("key r");
    ASSERT_TRUE(server.shows(199, 149, kRed));
    server.xdotool(kTheWindow + "windowsize 400 300");
    EXPECT_TRUE(server.shows(399, 299, kRed));
}

TEST(Screen, ShowsAKeyAndAResize) { expect_a_key_and_a_resize_to_show(""); }
TEST(Screen, NeedsNeitherMitShmNorGlx) {
    expect_a_key_and_a_resize_to_show("-extension MIT-SHM -extension GLX");
}

TEST(Screen, TranslatesKeysAndButtonsAsFreeglutDoes) {
    const Xvfb server;
    const Program program(on(server), [] { open_window(), report_keys(), report_buttons(), glutMainLoop(); });
    ASSERT_TRUE(server.shows(0, 0, kBlue));
    server.xdotool("key a Return Escape Delete Left F5 KP_Add");
    EXPECT_TRUE(
        program.prints("key 97 0; up 97; key 13 0; up 13; key 27 0; up 27; key 127 0; up 127; special 100 0; "
                       "special 5 0; key 43 0; up 43; "));
    server.xdotool("key ctrl+z shift+1 alt+x");
    EXPECT_TRUE(program.prints("special 114 0; key 26 2; "));
    EXPECT_TRUE(program.prints("special 112 0; key 33 1; up 33; special 116 0; key 120 4; up 120; "));
    server.xdotool("key Caps_Lock 24 Caps_Lock");
    EXPECT_TRUE(program.prints("key 81 1; "));
    server.xdotool("mousemove 30 40 click 2 click 3 click 4");
    EXPECT_TRUE(
        program.prints("press 1 in 1 at 30 40; release 1 in 1 at 30 40; press 2 in 1 at 30 40; release 2 in "
                       "1 at 30 40; press 3 "));
}

TEST(Screen, WorksAMenuInASubwindow) {
    const Xvfb server;
    const Program program(on(server), [] {
        open_subwindow<kWhite>(open_window(400, 300), 100, 100, 60, 60);
        report_buttons();
        attach_colour_menu([](int value) {
            glutDisplayFunc(value == 2 ? show<kGreen> : show<kRed>);
            glutPostRedisplay();
        });
        glutMainLoop();
    });
    ASSERT_TRUE(server.shows(100, 100, kWhite));
    server.xdotool("mousemove 110 120 click 1 click 3");
    EXPECT_TRUE(program.prints("press 0 in 2 at 10 20"));
    ASSERT_TRUE(server.shows(112, 168, 0xF0F0F0));
    server.xdotool("mousemove 130 130 mousemove 220 160 click 1");
    EXPECT_TRUE(server.shows(100, 100, kGreen));
    EXPECT_TRUE(server.shows(112, 168, kBlue));
}

TEST(Screen, ShowsTheLastFlushWhileTheProgramWaits) {
    const Xvfb server;
    Program program(on(server), [] {
        open_window(200, 150, GLUT_SINGLE);
        glOrtho(0, 200, 150, 0, -1, 1);
        for (int i = 0; i < 200 * 150; ++i) {
            glBegin(GL_POINTS);
            glVertex2f(i % 200 + 0.5f, int(i / 200) + 0.5f);
            glEnd();
            glFlush();
        }
        pause();
    });
    EXPECT_TRUE(server.shows(199, 149, kWhite));
    EXPECT_EQ(server.screenshot().at(0, 0), kWhite);
    program.process().send(SIGINT);
    EXPECT_EQ(program.status(), 128 + SIGINT);
}

TEST(Screen, AnUncoveredWindowComesBackWithoutARedisplay) {
    const Xvfb server;
    const Program below(on(server), [] { open_window(), glutDisplayFunc(show_next_level), glutMainLoop(); });
    ASSERT_TRUE(server.shows(5, 5, 1));
    {
        const Program above(on(server), [] { open_window(), glutFullScreen(), glutMainLoop(); });
        ASSERT_TRUE(server.shows(1023, 767, kBlue));
    }
    EXPECT_TRUE(server.shows(5, 5, 1));
}

TEST(Screen, AnIdleWindowNeverWakes) {
    const Xvfb server;
    Program program(on(server), [] { open_window(), glutMainLoop(); });
    ASSERT_TRUE(server.shows(0, 0, kBlue));
    const auto activity = [&] {
        const std::string tasks = "/proc/" + std::to_string(program.process().pid()) + "/task/*/";
        return program.folder()
            .run("cut -d' ' -f3,14,15 " + tasks + "stat; grep -h ctxt_switches " + tasks + "status")
            .out;
    };
    EXPECT_TRUE(eventually([&] {
        const std::string before = activity();
        std::this_thread::sleep_for(std::chrono::milliseconds(300));
        return before.starts_with('S') && activity() == before;
    }));
}

TEST(Screen, ClosingOrDestroyingTheWindowEndsTheProgramCleanly) {
    const Xvfb server;
    const std::string its_id = " $(xdotool " + kTheWindow + ")";
    for (const std::string& closer :
         {shell_word(kBuildDir / "tests/close_button"), std::string("xdotool windowclose")}) {
        Program program(on(server),
                        [] { open_window(), glutCloseFunc([] { say("closed"); }), glutMainLoop(); });
        ASSERT_TRUE(server.shows(0, 0, kBlue));
        program.folder().run(server.on_display(closer + its_id));
        EXPECT_EQ(program.status(), 0);
        EXPECT_EQ(program.out() + program.err(), "closed; ");
    }
}

TEST(Screen, ASignalHandlerCanLeaveTheLoop) {
    const Xvfb server;
    Program program(on(server), [] {
        std::signal(SIGINT, [](int) { glutLeaveMainLoop(); });
        open_window();
        glutMainLoop();
    });
    ASSERT_TRUE(server.shows(0, 0, kBlue));
    EXPECT_TRUE(eventually([&] { return program.process().send(SIGINT), !program.process().running(); }));
    EXPECT_EQ(program.status(), 0);
}

TEST(Screen, SurvivesAStormOfResizesAndZeroSize) {
    const Xvfb server;
    const Program program(on(server), [] {
        open_window();
        glutIdleFunc(glutPostRedisplay);
        glutKeyboardFunc([](unsigned char, int, int) { glutReshapeWindow(0, 0); });
        glutReshapeFunc([](int width, int height) { say("size", width, height); });
        glutMainLoop();
    });
    ASSERT_TRUE(server.shows(0, 0, kBlue));
    std::string storm = kTheWindow;
    for (int i = 0; i < 300; ++i)
        storm += "windowsize %1 " + std::to_string(2 + i * 37 % 600) + " " +
                 std::to_string(2 + i * 91 % 500) + " ";
    server.xdotool(storm + "key z");
    EXPECT_TRUE(program.prints("size 1 1; "));
    server.xdotool(kTheWindow + "windowsize 700 600");
    EXPECT_TRUE(server.shows(699, 599, kBlue));
}

TEST(Screen, SurvivesForkAndExitInCallbacks) {
    const Xvfb server;
    Program program(on(server), [] {
        open_window_that_turns_red();
        glutIdleFunc([] {
            static int forks = 0;
            glutPostRedisplay();
            if (++forks > 20) return glutIdleFunc(nullptr), say("forked");
            if (fork() == 0) glutSwapBuffers(), std::exit(0);
            wait(nullptr);
        });
        glutSpecialFunc([](int, int, int) { std::exit(5); });
        glutMainLoop();
    });
    ASSERT_TRUE(program.prints("forked"));
    server.xdotool("key r");
    EXPECT_TRUE(server.shows(0, 0, kRed));
    server.xdotool("key F1");
    EXPECT_EQ(program.status(), 5);
    EXPECT_EQ(program.err(), "");
}

void count_heap_over_100000_frames() {
    open_window(32, 32);
    glutIdleFunc([] {
        static int frame = 0;
        static size_t early = 0;
        glutPostRedisplay();
        glutTimerFunc(
            0, [](int) {}, 0);
        const auto in_use = [] { return mallinfo2().uordblks + mallinfo2().hblkhd; };
        if (++frame == 5000) early = in_use();
        if (frame < 100'000) return;
        say(in_use() < early + 32'768 ? "steady" : "grew");
        std::exit(0);
    });
    glutMainLoop();
}

TEST(Screen, MemoryDoesNotGrowIn100000Frames) {
    const Xvfb server;
    EXPECT_EQ(Program(on(server), count_heap_over_100000_frames).out(), "steady; ");
    EXPECT_EQ(Program({.frames = 200'000}, count_heap_over_100000_frames).out(), "steady; ");
}

/// Tells of every event and every frame, with its time.
void report_everything() {
    open_window();
    report_keys();
    report_buttons();
    attach_colour_menu();
    glutPassiveMotionFunc([](int x, int y) { say("hover", x, y); });
    glutReshapeFunc([](int width, int height) { say("size", width, height); });
    glutIdleFunc([] { say("at", glutGet(GLUT_ELAPSED_TIME)); });
    glutSpecialUpFunc([](int key, int, int) {
        if (key == GLUT_KEY_END) std::exit(0);
    });
    glutMainLoop();
}

TEST(Screen, ARecordingReplaysExactly) {
    const Xvfb server;
    Program live(on(server, {{"CHALKGL_RECORD", "recording"}}), report_everything);
    ASSERT_TRUE(server.shows(0, 0, kBlue));
    server.xdotool(kTheWindow + "windowsize 300 200");
    server.xdotool("type 'Hi #\"'");
    server.xdotool("key ctrl+z mousemove 10 10 click 1 click 5 click 3 mousemove 20 45 click 1 key End");
    ASSERT_EQ(live.status(), 0);
    EXPECT_THAT(live.out(), HasSubstr("chose 3"));

    Program replay({.script = live.folder().read("recording")}, report_everything);
    EXPECT_EQ(replay.out(), live.out());
    EXPECT_EQ(replay.size(), std::pair(300, 200));
}

}  // namespace
}  // namespace chalk::test::programs
