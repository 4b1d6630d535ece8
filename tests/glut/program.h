// Runs a lambda as the main function of a GLUT program, in a process and a folder of its own.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <gmock/gmock.h>

#include <iostream>
#include <map>

#include "image/picture_files.h"
#include "support/xvfb.h"

namespace chalk::test::programs {

using testing::HasSubstr;

inline constexpr uint32_t kBlack = 0, kWhite = 0xFFFFFF, kRed = 0xFF0000, kGreen = 0x00FF00, kBlue = 0x0000FF;

struct Launch {
    std::string script{};
    int frames = 0;
    std::string out = "out.ppm";
    std::map<std::string, std::string> variables{};
};

/// For a real window on that server.
inline Launch on(const Xvfb& server, std::map<std::string, std::string> variables = {}) {
    variables["DISPLAY"] = server.display();
    return {.out = "", .variables = variables};
}

/// Its environment holds only what the launch says.
class Program {
public:
    Program(const Launch& launch, const std::function<void()>& main)
        : process_([&] { become(launch, main); }) {}

    Background& process() { return process_; }
    const Scratch& folder() const { return folder_; }

    /// These wait for the program to end.
    int status() { return process_.wait().value_or(-1); }
    std::string out() { return status(), folder_.read("stdout"); }
    std::string err() { return status(), folder_.read("stderr"); }
    Image picture(const std::string& name = "out.ppm") { return status(), read_image(folder_ / name); }
    uint32_t pixel(int x, int y, const std::string& name = "out.ppm") {
        return picture(name).at(x, y).packed();
    }
    std::pair<int, int> size(const std::string& name = "out.ppm") {
        const Image image = picture(name);
        return {image.width(), image.height()};
    }
    bool wrote(const std::string& name) { return status(), std::filesystem::exists(folder_ / name); }

    /// Waits for the running program to print `text`.
    testing::AssertionResult prints(const std::string& text) const {
        if (eventually([&] { return folder_.read("stdout").find(text) != std::string::npos; })) {
            return testing::AssertionSuccess();
        }
        return testing::AssertionFailure()
               << "it printed: " << folder_.read("stdout") << folder_.read("stderr");
    }

private:
    void become(const Launch& launch, const std::function<void()>& main) const {
        std::filesystem::current_path(folder_.path());
        if (!freopen("stdout", "w", stdout) || !freopen("stderr", "w", stderr)) return;
        setbuf(stderr, nullptr);
        clearenv();
        if (!launch.out.empty()) setenv("CHALKGL_OUT", launch.out.c_str(), 1);
        if (launch.frames > 0) setenv("CHALKGL_FRAMES", std::to_string(launch.frames).c_str(), 1);
        if (!launch.script.empty()) {
            folder_.write("script", launch.script);
            setenv("CHALKGL_SCRIPT", "script", 1);
        }
        for (const auto& [name, value] : launch.variables) setenv(name.c_str(), value.c_str(), 1);
        main();
        std::exit(0);
    }

    Scratch folder_;
    Background process_;
};

// The rest is for the programs.

/// Prints its words with spaces between them, and "; " after.
template <class... Words>
void say(const char* first, const Words&... rest) {
    std::cout << first;
    ((std::cout << ' ' << rest), ...);
    std::cout << "; " << std::flush;
}

inline void clear_to(uint32_t color) {
    glClearColor((color >> 16) / 255.0f, (color >> 8 & 255) / 255.0f, (color & 255) / 255.0f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

/// A display callback.
template <uint32_t color>
void show() {
    clear_to(color);
    glutSwapBuffers();
}

/// At the screen's top left corner, and blue.
inline int open_window(int width = 200, int height = 150, unsigned mode = GLUT_DOUBLE) {
    glutInit(nullptr, nullptr);
    glutInitDisplayMode(mode);
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(width, height);
    const int window = glutCreateWindow("under test");
    glutDisplayFunc(show<kBlue>);
    return window;
}

template <uint32_t color>
int open_subwindow(int parent, int x, int y, int width, int height) {
    const int window = glutCreateSubWindow(parent, x, y, width, height);
    glutDisplayFunc(show<color>);
    return window;
}

inline void report_keys() {
    glutKeyboardFunc([](unsigned char key, int, int) { say("key", +key, glutGetModifiers()); });
    glutKeyboardUpFunc([](unsigned char key, int, int) { say("up", +key); });
    glutSpecialFunc([](int key, int, int) { say("special", key, glutGetModifiers()); });
}

inline void report_buttons() {
    glutMouseFunc([](int button, int state, int x, int y) {
        say(state == GLUT_DOWN ? "press" : "release", button, "in", glutGetWindow(), "at", x, y);
    });
}

/// On the right button: Colour (Red = 1, Green = 2) and Quit = 3. Items are 25 pixels high.
inline void attach_colour_menu(void (*chosen)(int) = [](int value) {
    say("chose", value, "of", glutGetMenu());
}) {
    const int colours = glutCreateMenu(chosen);
    glutAddMenuEntry("Red", 1);
    glutAddMenuEntry(" Green ", 2);
    glutCreateMenu(chosen);
    glutAddSubMenu("Colour", colours);
    glutAddMenuEntry("Quit", 3);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
}

/// Each display is one level bluer than the last, from 1.
inline void show_next_level() {
    static uint32_t level = 0;
    clear_to(++level);
    glutSwapBuffers();
}

}  // namespace chalk::test::programs
