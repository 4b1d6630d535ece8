// Subwindows, several windows, and changes of size.
#include "program.h"

namespace chalk::test::programs {
namespace {

void report_size() {
    glutReshapeFunc([](int width, int height) { say("reshape", width, height); });
}

void open_nested_windows() {
    const int main = open_window();
    report_buttons();
    report_keys();
    const int red = open_subwindow<kRed>(main, 20, 10, 50, 40);
    report_buttons();
    open_subwindow<kWhite>(red, 40, -5, 100, 10);
    open_subwindow<kGreen>(main, 60, 40, 500, 20);
}

TEST(Subwindows, AreStackedAndClippedToTheirParents) {
    Program program({}, [] { open_nested_windows(), glutMainLoop(); });
    const Image picture = program.picture();
    for (int y = 0; y < 150; ++y) {
        for (int x = 0; x < 200; ++x) {
            const uint32_t expected = Rect{60, 40, 200, 60}.contains(x, y)  ? kGreen
                                      : Rect{60, 10, 70, 15}.contains(x, y) ? kWhite
                                      : Rect{20, 10, 70, 50}.contains(x, y) ? kRed
                                                                            : kBlue;
            ASSERT_EQ(picture.at(x, y).packed(), expected) << x << ", " << y;
        }
    }
}

TEST(Subwindows, GetTheMouseInTheirOwnCoordinatesAndPassKeysUp) {
    Program program({.script = "drag left 25 15 5 5\nclick left 5 5\nmove 25 15\nkey a"},
                    [] { open_nested_windows(), glutMainLoop(); });
    EXPECT_EQ(program.out(),
              "press 0 in 2 at 5 5; release 0 in 2 at -15 -5; press 0 in 1 at 5 5; release 0 in 1 at 5 5; "
              "key 97 0; up 97; ");
}

TEST(Subwindows, CanBeRaisedMovedHiddenAndDestroyed) {
    Program program({.script = "key p\nsnapshot p\nkey m\nsnapshot m\nkey h\nsnapshot h\nkey d"}, [] {
        open_nested_windows();
        glutSetWindow(3);
        glutVisibilityFunc([](int state) { say("visible", state); });
        glutCloseFunc([] { say("closed", glutGetWindow()); });
        glutSetWindow(1);
        glutKeyboardUpFunc(
            [](unsigned char, int, int) { say("children", glutGet(GLUT_WINDOW_NUM_CHILDREN)); });
        glutKeyboardFunc([](unsigned char key, int, int) {
            glutSetWindow(2);
            if (key == 'p') glutPopWindow();
            if (key == 'm') glutPositionWindow(100, 100), glutReshapeWindow(80, 10);
            if (key == 'h') glutHideWindow();
            if (key == 'd') glutDestroyWindow(2);
        });
        glutMainLoop();
    });
    EXPECT_EQ(program.pixel(65, 45, "p.png"), kRed);
    EXPECT_EQ(program.pixel(179, 109, "m.png"), kRed);
    EXPECT_EQ(program.pixel(25, 15, "m.png"), kBlue);
    EXPECT_EQ(program.pixel(179, 109, "h.png"), kBlue);
    EXPECT_EQ(program.out(),
              "visible 1; children 2; children 2; visible 0; children 2; closed 3; children 1; ");
}

TEST(Subwindows, HearWhenASiblingCoversThem) {
    Program program({.script = "key a"}, [] {
        open_subwindow<kRed>(open_window(), 10, 10, 20, 20);
        glutWindowStatusFunc([](int status) { say("status", status); });
        open_subwindow<kGreen>(1, 5, 5, 50, 50);
        glutSetWindow(1);
        glutKeyboardFunc([](unsigned char, int, int) { glutSetWindow(3), glutPositionWindow(20, 20); });
        glutKeyboardUpFunc([](unsigned char, int, int) { glutDestroyWindow(3); });
        glutMainLoop();
    });
    EXPECT_EQ(program.out(), "status 3; status 2; status 1; ");
}

TEST(Windows, HaveTheirOwnContextsUnlessTheyAskToShare) {
    Program program({}, [] {
        open_window();
        glEnable(GL_FOG);
        open_window();
        say("own", +glIsEnabled(GL_FOG));
        glutSetWindow(1);
        glutSetOption(GLUT_RENDERING_CONTEXT, GLUT_USE_CURRENT_CONTEXT);
        open_window();
        say("shared", +glIsEnabled(GL_FOG));
    });
    EXPECT_EQ(program.out(), "own 0; shared 1; ");
}

TEST(Windows, AScriptChoosesBetweenThem) {
    Program program({.script = "snapshot one\nwindow 2\nclick left 1 1\nsnapshot two\nwindow 3\nkey a"}, [] {
        open_window();
        open_window(30, 20);
        report_buttons();
        glutMainLoop();
    });
    EXPECT_EQ(program.size("one.png"), std::pair(200, 150));
    EXPECT_EQ(program.size("two.png"), std::pair(30, 20));
    EXPECT_THAT(program.out(), HasSubstr("press 0 in 2"));
    EXPECT_THAT(program.err(), HasSubstr("script:6: the program has made no window 3"));
}

TEST(Windows, TheDefaultReshapeSetsTheViewport) {
    Program program({.script = "resize 320 40"}, [] {
        open_window();
        glutDisplayFunc([] { glRecti(0, -1, 1, 1), glutSwapBuffers(); });
        glutMainLoop();
    });
    EXPECT_EQ(program.pixel(159, 0), kBlack);
    EXPECT_EQ(program.pixel(160, 0), kWhite);
    EXPECT_EQ(program.pixel(319, 39), kWhite);
}

TEST(Windows, MayBeReshapedInsideTheReshapeCallback) {
    Program square({}, [] {
        open_window();
        glutReshapeFunc(
            [](int width, int height) { say("reshape", width, height), glutReshapeWindow(height, height); });
        glutMainLoop();
    });
    EXPECT_EQ(square.out(), "reshape 200 150; reshape 150 150; ");
    EXPECT_EQ(square.size(), std::pair(150, 150));

    Program never_content({.frames = 5}, [] {
        open_window();
        glutReshapeFunc([](int width, int height) { glutReshapeWindow(width + 1, height); });
        glutMainLoop();
    });
    EXPECT_EQ(never_content.pixel(0, 0), kBlue);
}

TEST(Windows, FullScreenComesBackToTheOldSize) {
    Program program({.script = "type ff"}, [] {
        open_window();
        report_size();
        glutKeyboardFunc(
            [](unsigned char, int, int) { say("full", glutGet(GLUT_FULL_SCREEN)), glutFullScreenToggle(); });
        glutMainLoop();
    });
    EXPECT_EQ(program.out(), "reshape 200 150; full 0; reshape 1920 1080; full 1; reshape 200 150; ");
}

TEST(Windows, GameModeTakesOverAndGivesBack) {
    Program program({.script = "snapshot game\nkey a"}, [] {
        open_window();
        glutGameModeString("64x48:32@60");
        glutEnterGameMode();
        say("active", glutGameModeGet(GLUT_GAME_MODE_ACTIVE), glutGameModeGet(GLUT_GAME_MODE_WIDTH));
        glutDisplayFunc(show<kRed>);
        glutKeyboardFunc([](unsigned char, int, int) {
            glutLeaveGameMode();
            say("active", glutGameModeGet(GLUT_GAME_MODE_ACTIVE));
        });
        glutMainLoop();
    });
    EXPECT_EQ(program.out(), "active 1 64; active 0; ");
    EXPECT_EQ(program.size("game.png"), std::pair(64, 48));
    EXPECT_EQ(program.pixel(199, 149), kBlue);
}

}  // namespace
}  // namespace chalk::test::programs
