// A program whose callbacks do anything at all to GLUT, worked by a user who does the same.
#include <random>

#include "program.h"

namespace chalk::test::programs {
namespace {

std::minstd_rand dice;
int below(int limit) { return int(dice() % limit); }

int random_window() { return below(3) == 0 ? below(12) : glutGetWindow(); }
int random_menu() { return below(6); }
int random_length() { return below(120) - 10; }

void misbehave();

template <class... Arguments>
void on_anything(Arguments...) {
    misbehave();
}

void listen_to_everything() {
    glutDisplayFunc([] { misbehave(), show<kBlue>(); });
    glutReshapeFunc(on_anything);
    glutKeyboardFunc(on_anything);
    glutMouseFunc(on_anything);
    glutMotionFunc(on_anything);
    glutPassiveMotionFunc(on_anything);
    glutEntryFunc(on_anything);
    glutVisibilityFunc(on_anything);
    glutCloseFunc(on_anything);
    glutMenuStatusFunc(on_anything);
    attach_colour_menu(on_anything);
    glutMenuDestroyFunc(on_anything);
}

void misbehave() {
    static int depth = 0, calls = 0;
    if (depth > 3 || ++calls > 3000) return;
    ++depth;
    switch (below(40)) {
        case 0: open_window(below(100), below(100), below(2) * GLUT_DOUBLE), listen_to_everything(); break;
        case 1:
            glutCreateSubWindow(random_window(), random_length(), random_length(), random_length(),
                                random_length());
            listen_to_everything();
            break;
        case 2: glutDestroyWindow(random_window()); break;
        case 3: glutSetWindow(random_window()); break;
        case 4: glutReshapeWindow(random_length(), random_length()); break;
        case 5: glutPositionWindow(random_length(), random_length()); break;
        case 6: below(3) == 0 ? glutHideWindow() : glutShowWindow(); break;
        case 7: below(2) == 0 ? glutPushWindow() : glutPopWindow(); break;
        case 8: glutPostRedisplay(); break;
        case 9: show<kRed>(); break;
        case 10: glutWarpPointer(random_length(), random_length()); break;
        case 11: glutSetMenu(random_menu()); break;
        case 12: glutDestroyMenu(below(2) == 0 ? random_menu() : glutGetMenu()); break;
        case 13: glutAddSubMenu("more", random_menu()); break;
        case 14: glutRemoveMenuItem(below(3)); break;
        case 15: glutAttachMenu(below(3)); break;
        case 16: glutTimerFunc(below(40), on_anything, 0); break;
        case 17: glutMainLoopEvent(); break;
        case 18: glutSetCursor(below(20)); break;
        case 19: attach_colour_menu(on_anything); break;
        case 20:
            if (below(30) == 0) glutExit();
            break;
        default: break;
    }
    --depth;
}

std::string random_script() {
    std::ostringstream script;
    for (int step = 0; step < 300; ++step) {
        const char* const kStarts[] = {"click left",     "click right", "mousedown middle",
                                       "mouseup middle", "move",        "move"};
        script << kStarts[below(6)] << ' ' << random_length() << ' ' << random_length() << '\n';
        if (below(4) == 0) script << "key a\n";
        if (below(40) == 0) script << "resize " << 1 + below(200) << ' ' << 1 + below(200) << '\n';
        if (below(200) == 0) script << "close\n";
    }
    return script.str();
}

TEST(Monkey, NeitherCrashesNorHangs) {
    for (int seed = 1; seed <= 25; ++seed) {
        dice.seed(seed);
        Program program({.script = random_script()}, [] {
            glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_CONTINUE_EXECUTION);
            for (int i = 0; i < 3; ++i) open_window(), listen_to_everything();
            glutMainLoop();
        });
        ASSERT_EQ(program.status(), 0) << "seed " << seed << '\n' << program.err();
    }
}

}  // namespace
}  // namespace chalk::test::programs
