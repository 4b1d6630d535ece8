// An X server of the test's own, programs that run beside the test, and a look at the screen.
#pragma once

#include <arpa/inet.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdint>
#include <cstring>
#include <functional>
#include <optional>
#include <thread>

#include "support/shell.h"

namespace chalk::test {

/// Whether `condition` comes true before a patient user would give up.
template <class Condition>
bool eventually(Condition condition) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(30);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) return false;
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    return true;
}

/// A process that runs until it ends or the test does.
class Background {
public:
    /// End the shell command with `exec PROGRAM`, so that signals reach the program and not the shell.
    explicit Background(const std::string& command)
        : Background([&] { execl("/bin/sh", "sh", "-c", command.c_str(), nullptr); }) {}

    /// Runs `body` in a fork of the test. It must not return.
    explicit Background(const std::function<void()>& body) {
        std::fflush(nullptr);
        pid_ = fork();
        if (pid_ < 0) throw std::runtime_error("cannot fork");
        if (pid_ > 0) return;
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        std::signal(SIGINT, SIG_DFL);
        body();
        _exit(127);
    }
    ~Background() {
        send(SIGTERM);
        if (wait()) return;
        send(SIGKILL);
        waitpid(pid_, nullptr, 0);
    }
    Background(const Background&) = delete;
    Background& operator=(const Background&) = delete;

    pid_t pid() const { return pid_; }

    bool running() {
        if (int raw = 0; !status_ && waitpid(pid_, &raw, WNOHANG) == pid_) {
            status_ = WIFEXITED(raw) ? WEXITSTATUS(raw) : 128 + WTERMSIG(raw);
        }
        return !status_;
    }

    void send(int signal) {
        if (running()) kill(pid_, signal);
    }

    /// The status as a shell gives it, or nothing if the command does not end.
    std::optional<int> wait() {
        eventually([&] { return !running(); });
        return status_;
    }

private:
    pid_t pid_;
    std::optional<int> status_;
};

/// The screen at one moment. Colours are 0xRRGGBB, and y counts down from the top.
class Screenshot {
public:
    /// From a file in the format of xwd(1).
    explicit Screenshot(std::string xwd) : xwd_(std::move(xwd)) {}

    uint32_t at(int x, int y) const {
        const size_t pixel_bytes = field(kBitsPerPixel) / 8;
        const size_t start = field(kHeaderSize) + field(kColorCount) * size_t(12);
        uint32_t pixel = 0;
        std::memcpy(&pixel, &xwd_.at(start + y * field(kBytesPerLine) + x * pixel_bytes), pixel_bytes);
        const auto channel = [&](Field mask) { return uint64_t(pixel & field(mask)) * 255 / field(mask); };
        return channel(kRedMask) << 16 | channel(kGreenMask) << 8 | channel(kBlueMask);
    }

private:
    enum Field {
        kHeaderSize = 0,
        kBitsPerPixel = 11,
        kBytesPerLine = 12,
        kRedMask = 14,
        kGreenMask = 15,
        kBlueMask = 16,
        kColorCount = 19
    };

    uint32_t field(Field index) const {
        uint32_t big_endian = 0;
        std::memcpy(&big_endian, &xwd_.at(index * 4), 4);
        return ntohl(big_endian);
    }

    std::string xwd_;
};

/// A black screen with no window manager, so a window appears exactly where it asks to.
class Xvfb {
public:
    /// `options` are Xvfb's, such as "-extension MIT-SHM" or "-screen 0 640x480x16".
    explicit Xvfb(const std::string& options = "")
        : server_("cd " + shell_word(folder_.path()) + " && exec Xvfb -displayfd 3 -nolisten tcp -noreset" +
                  " -nocursor -fbdir . -screen 0 1024x768x24 " + options + " 3>number 2>log") {
        const auto ready = [&] { return folder_.read("number").ends_with('\n'); };
        eventually([&] { return ready() || !server_.running(); });
        if (!ready()) throw std::runtime_error("Xvfb did not start: " + folder_.read("log"));
    }

    /// The value for DISPLAY.
    std::string display() const { return ":" + std::to_string(std::stoi(folder_.read("number"))); }

    /// `command`, made to use this server: for Scratch::run or Background.
    std::string on_display(const std::string& command) const {
        return "export DISPLAY=" + display() + "; " + command;
    }

    Outcome xdotool(const std::string& arguments) const {
        return folder_.run(on_display("xdotool " + arguments));
    }

    Screenshot screenshot() const { return Screenshot(folder_.read("Xvfb_screen0")); }

    /// Waits for a pixel to take a colour.
    bool shows(int x, int y, uint32_t color) const {
        return eventually([&] { return screenshot().at(x, y) == color; });
    }

private:
    Scratch folder_;
    Background server_;
};

}  // namespace chalk::test
