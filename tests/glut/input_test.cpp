// Keys, the mouse and menus, worked by scripts.
#include "program.h"

namespace chalk::test::programs {
namespace {

std::string heard(const std::string& script, void (*set_up)()) {
    Program program({.script = script}, [&] { open_window(), set_up(), glutMainLoop(); });
    return program.out() + program.err();
}

TEST(Input, KeysCarryTheirModifiers) {
    EXPECT_EQ(heard("key a\nkey A\nkey Ctrl+z\nkey Alt+Left\nkey Enter", report_keys),
              "key 97 0; up 97; key 65 1; up 65; key 26 2; up 26; special 100 4; key 13 0; up 13; ");
}

TEST(Input, RepeatsCanBeIgnored) {
    const std::string script = "keydown a\nkeydown a\nkeyup a";
    EXPECT_EQ(heard(script, report_keys), "key 97 0; key 97 0; up 97; ");
    EXPECT_EQ(heard(script, [] { report_keys(), glutIgnoreKeyRepeat(1); }), "key 97 0; up 97; ");
}

TEST(Input, MotionIsPassiveUntilAButtonIsDown) {
    EXPECT_EQ(heard("move 1 2\nmousedown middle 1 2\nmove 500 -4\nmouseup middle 500 -4\nleave",
                    [] {
                        report_buttons();
                        glutEntryFunc([](int state) { say("entry", state); });
                        glutMotionFunc([](int x, int y) { say("drag", x, y); });
                        glutPassiveMotionFunc([](int x, int y) { say("hover", x, y); });
                    }),
              "entry 1; hover 1 2; press 1 in 1 at 1 2; drag 500 -4; release 1 in 1 at 500 -4; entry 0; ");
}

TEST(Input, TheWheelIsButtons3And4UnlessItHasACallback) {
    EXPECT_EQ(heard("move 5 6\nwheel down", report_buttons), "press 4 in 1 at 5 6; release 4 in 1 at 5 6; ");
    EXPECT_EQ(heard("wheel up\nwheel down",
                    [] {
                        report_buttons();
                        glutMouseWheelFunc(
                            [](int wheel, int direction, int, int) { say("wheel", wheel, direction); });
                    }),
              "wheel 0 1; wheel 0 -1; ");
}

TEST(Input, AWarpedPointerMovesOnce) {
    EXPECT_EQ(
        heard("move 1 1\nframes 5",
              [] { glutPassiveMotionFunc([](int x, int y) { say("at", x, y), glutWarpPointer(50, 60); }); }),
        "at 1 1; at 50 60; ");
}

TEST(Menus, AreChosenByLabel) {
    EXPECT_EQ(heard("menu right \"Colour\" \"green\"\nmenu right Quit",
                    [] {
                        attach_colour_menu();
                        glutMenuStateFunc([](int state) { say("open", state); });
                    }),
              "open 1; open 0; chose 2 of 1; open 1; open 0; chose 3 of 2; ");
}

TEST(Menus, AWrongLabelStopsTheScript) {
    const auto mistake = [](const std::string& line) {
        return heard("\n" + line, [] { attach_colour_menu(); });
    };
    EXPECT_EQ(mistake("menu right Colour Pink"),
              "ChalkGL: script:2: the menu has no \"Pink\"; it has \"Red\", \"Green\"\n");
    EXPECT_THAT(mistake("menu right Colour"), HasSubstr("\"Colour\" is a submenu"));
    EXPECT_THAT(mistake("menu right Quit Now"), HasSubstr("\"Quit\" is an entry"));
    EXPECT_THAT(mistake("menu left Quit"), HasSubstr("no menu is attached to the left button"));
}

TEST(Menus, AreChosenByClickingOrByDragging) {
    const auto set_up = [] { attach_colour_menu(), report_buttons(); };
    EXPECT_EQ(heard("click right 10 10\nmove 20 20\nclick left 120 45", set_up), "chose 2 of 1; ");
    EXPECT_EQ(heard("drag right 10 10 20 45", set_up), "chose 3 of 2; ");
    EXPECT_EQ(heard("click right 10 10\nclick left 190 140\nclick left 20 45", set_up),
              "press 0 in 1 at 20 45; release 0 in 1 at 20 45; ");
}

TEST(Menus, LeaveThePictureAsItWasWithoutARedisplay) {
    Program program({.script = "snapshot before\nclick right 195 145\nsnapshot open\nclick left 0 0"}, [] {
        open_window();
        attach_colour_menu();
        glutDisplayFunc(show_next_level);
        glutMainLoop();
    });
    EXPECT_EQ(program.pixel(197, 147, "open.png"), 0xF0F0F0);
    EXPECT_EQ(program.picture(), program.picture("before.png"));
}

TEST(Menus, EveryEntryOfATallOneIsWithinReach) {
    EXPECT_EQ(heard("click right 10 10\nclick left 20 148\nclick right 10 10\nclick left 20 0",
                    [] {
                        glutCreateMenu([](int value) { say("chose", value); });
                        for (int i = 1; i <= 20; ++i) glutAddMenuEntry("entry", i);
                        glutAttachMenu(GLUT_RIGHT_BUTTON);
                    }),
              "chose 20; chose 1; ");
}

TEST(Menus, NeedNoCallback) {
    EXPECT_EQ(heard("menu right Quit\nkey a", [] { attach_colour_menu(nullptr), report_keys(); }),
              "key 97 0; up 97; ");
}

void change_open_menu(unsigned char key, int, int) {
    glutSetMenu(1);
    if (key == 'e') glutChangeToMenuEntry(2, "Eggshell", 9);
    if (key == 'r') glutRemoveMenuItem(2);
    if (key == 'c') glutChangeToSubMenu(2, "Itself", 1);
    if (key == 's') glutDestroyMenu(1);
    if (key == 'd') glutDestroyMenu(2);
    if (key == 'w') glutDestroyWindow(1);
    if (key == 'z') glutReshapeWindow(0, 0);
}

TEST(Menus, MayBeChangedOrLoseTheirWindowWhileOpen) {
    const auto after = [](const std::string& step) {
        return heard("click right 10 10\nmove 20 20\nmove 120 45\n" + step + "\nclick left 120 45", [] {
            attach_colour_menu();
            glutKeyboardFunc(change_open_menu);
            glutMenuStateFunc([](int state) { say("open", state); });
        });
    };
    EXPECT_EQ(after("key e"), "open 1; open 0; chose 9 of 1; ");
    EXPECT_EQ(after("key c"), "open 1; open 0; ");
    for (const char* step : {"key r", "key s", "key d", "key w", "key z", "close"}) {
        EXPECT_EQ(after(step), "open 1; open 0; ") << step;
    }
}

}  // namespace
}  // namespace chalk::test::programs
