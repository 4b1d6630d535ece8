// The main loop's order, its time, and how it ends.
#include "program.h"

namespace chalk::test::programs {
namespace {

TEST(Loop, CallsBackInGlutsOrder) {
    Program program({.script = "key a"}, [] {
        open_window();
        glutReshapeFunc([](int width, int height) { say("reshape", width, height); });
        glutVisibilityFunc([](int state) { say("visible", state); });
        glutDisplayFunc([] { say("display"), show<kBlue>(); });
        glutIdleFunc([] { say("idle"); });
        glutKeyboardFunc([](unsigned char, int, int) {
            say("key");
            glutPostRedisplay();
            glutPostRedisplay();
            glutTimerFunc(
                0, [](int) { say("timer"); }, 0);
        });
        glutMainLoop();
    });
    EXPECT_EQ(program.out(), "reshape 200 150; visible 1; display; idle; key; timer; display; idle; ");
}

TEST(Loop, FiresTimersByDeadlineThenByAge) {
    Program program({.script = "wait 1min"}, [] {
        open_window();
        const auto report = [](int value) { say("timer", value, "at", glutGet(GLUT_ELAPSED_TIME)); };
        glutTimerFunc(60'000, report, 4);
        glutTimerFunc(7, report, 2);
        glutTimerFunc(7, report, 3);
        glutTimerFunc(3, report, 1);
        glutTimerFunc(60'001, report, 5);
        glutMainLoop();
    });
    EXPECT_EQ(program.out(), "timer 1 at 3; timer 2 at 7; timer 3 at 7; timer 4 at 60000; ");
}

int ticks = 0;
void tick_again(int delay) {
    ++ticks;
    glutTimerFunc(delay, tick_again, delay);
}

TEST(Loop, AChainOfTimersKeepsItsRate) {
    // With no delay, it fires once in each of the 61 frames.
    for (const auto& [delay, expected] :
         {std::pair(10, "ticks 100; "), {33, "ticks 30; "}, {0, "ticks 61; "}}) {
        Program program({.script = "wait 1s"}, [delay = delay] {
            open_window();
            glutTimerFunc(delay, tick_again, delay);
            glutCloseFunc([] { say("ticks", ticks); });
            glutMainLoop();
        });
        EXPECT_EQ(program.out(), expected);
    }
}

TEST(Loop, ABusyWaitOnTheClockEnds) {
    Program program({}, [] {
        open_window();
        while (glutGet(GLUT_ELAPSED_TIME) < 2000) continue;
        say("waited", glutGet(GLUT_ELAPSED_TIME));
    });
    EXPECT_EQ(program.out(), "waited 2000; ");
}

TEST(Loop, PassesUserDataToTheUcallTwins) {
    Program program({.script = "key x"}, [] {
        static char text[] = "mine";
        open_window();
        glutTimerFuncUcall(
            0, [](int value, void* data) { say(static_cast<char*>(data), value); }, 7, text);
        glutKeyboardFuncUcall(
            [](unsigned char key, int, int, void* data) { say(static_cast<char*>(data), key); }, text);
        glutMainLoop();
    });
    EXPECT_EQ(program.out(), "mine 7; mine x; ");
}

TEST(Loop, ClosingAWindowDoesWhatTheOptionSays) {
    const std::pair<int, const char*> cases[] = {
        {GLUT_ACTION_EXIT, "closed 1; closed 2; "},
        {GLUT_ACTION_GLUTMAINLOOP_RETURNS, "closed 1; closed 2; returned 0; "},
        {GLUT_ACTION_CONTINUE_EXECUTION, "closed 1; key 97 0; up 97; closed 2; returned 0; "}};
    for (const auto& [action, expected] : cases) {
        Program program({.script = "close\nkey a"}, [action = action] {
            for (int i = 0; i < 2; ++i) {
                open_window();
                report_keys();
                glutCloseFunc([] { say("closed", glutGetWindow()); });
            }
            glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, action);
            glutMainLoop();
            say("returned", glutGet(GLUT_INIT_STATE));
        });
        EXPECT_EQ(program.out(), expected);
        EXPECT_EQ(program.status(), 0);
        EXPECT_EQ(program.pixel(0, 0), kBlue);
    }
}

TEST(Loop, CanBeLeftAndStartedAgain) {
    Program program({.frames = 1000}, [] {
        for (int round = 0; round < 2; ++round) {
            say("window", open_window());
            glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
            glutTimerFunc(
                100, [](int) { say("at", glutGet(GLUT_ELAPSED_TIME)), glutLeaveMainLoop(); }, 0);
            glutMainLoop();
        }
    });
    EXPECT_EQ(program.out(), "window 1; at 100; window 1; at 100; ");
}

TEST(Loop, SurvivesGlutExitInACallback) {
    Program program({.script = "click left 1 1\nkey a"}, [] {
        open_window();
        attach_colour_menu();
        glutMouseFunc([](int, int, int, int) { glutExit(); });
        glutMainLoop();
    });
    EXPECT_EQ(program.status(), 0);
    EXPECT_EQ(program.pixel(0, 0), kBlue);
}

TEST(Loop, LetsTheProgramsExceptionsThrough) {
    Program program({}, [] {
        open_window();
        glutDisplayFunc([] { throw std::logic_error("mine"); });
        try {
            glutMainLoop();
        } catch (const std::logic_error& error) {
            say(error.what());
        }
    });
    EXPECT_EQ(program.out(), "mine; ");
}

}  // namespace
}  // namespace chalk::test::programs
