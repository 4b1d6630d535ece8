#include <gtest/gtest.h>

#include <atomic>

#include "support/xvfb.h"
#include "window/blit/pacer.h"
#include "window/blit/x11_presenter.h"

#include <X11/Xlib.h>

namespace chalk::test {
namespace {

constexpr uint32_t kOrange = 0xFF8000, kCyan = 0x00FFFF;

/// A mapped 40 x 30 window at the screen's top left corner.
class BareWindow {
public:
    explicit BareWindow(const Xvfb& server)
        : display_(XOpenDisplay(server.display().c_str())),
          id_(XCreateSimpleWindow(display_, DefaultRootWindow(display_), 0, 0, 40, 30, 0, 0, 0)) {
        XMapWindow(display_, id_);
        XSync(display_, False);
    }
    ~BareWindow() { XCloseDisplay(display_); }

    Window id() const { return id_; }
    void destroy() {
        XDestroyWindow(display_, id_);
        XSync(display_, False);
    }

private:
    Display* display_;
    Window id_;
};

void paint(X11Presenter& presenter, uint32_t color, int width = 40, int height = 30) {
    const ImageView picture = presenter.picture(width, height);
    for (int y = 0; y < height; ++y) {
        std::fill_n(reinterpret_cast<uint32_t*>(picture.bottom_row + y * picture.stride), width, color);
    }
}

void expect_only_the_damage_is_shown(const std::string& server_options, bool shared) {
    const Xvfb server(server_options);
    const BareWindow window(server);
    X11Presenter presenter(server.display(), window.id());
    paint(presenter, kCyan);
    presenter.present({10, 0, 20, 5});

    const Screenshot screen = server.screenshot();
    for (int y = 0; y < 30; ++y) {
        for (int x = 0; x < 40; ++x) {
            ASSERT_EQ(screen.at(x, y), x >= 10 && x < 20 && y >= 25 ? kCyan : 0) << x << ", " << y;
        }
    }
    EXPECT_EQ(presenter.uses_shared_memory(), shared);
}

TEST(Presenter, ShowsTheDamageThroughSharedMemory) { expect_only_the_damage_is_shown("", true); }
TEST(Presenter, ShowsTheDamageWithoutMitShm) { expect_only_the_damage_is_shown("-extension MIT-SHM", false); }
TEST(Presenter, ShowsTheDamageOnA16BitScreen) {
    expect_only_the_damage_is_shown("-screen 0 64x64x16", false);
}
TEST(Presenter, ShowsTheDamageOnA30BitScreen) {
    expect_only_the_damage_is_shown("-screen 0 64x64x30", false);
}

TEST(Presenter, FollowsANewSize) {
    const Xvfb server;
    const BareWindow window(server);
    X11Presenter presenter(server.display(), window.id());
    paint(presenter, kCyan);
    presenter.present({0, 0, 40, 30});
    paint(presenter, kOrange, 7, 9);
    presenter.present({-100, -100, 100, 100});
    EXPECT_EQ(server.screenshot().at(6, 8), kOrange);
    EXPECT_EQ(server.screenshot().at(7, 9), kCyan);
}

TEST(Presenter, OutlivesItsWindow) {
    const Xvfb server;
    BareWindow window(server);
    X11Presenter presenter(server.display(), window.id());
    paint(presenter, kCyan);
    window.destroy();
    presenter.present({0, 0, 40, 30});
    EXPECT_EQ(server.screenshot().at(5, 5), 0);
}

TEST(Presenter, WorksOnBothSidesOfAFork) {
    const Xvfb server;
    const BareWindow window(server);
    X11Presenter presenter(server.display(), window.id());
    paint(presenter, kOrange);
    const pid_t child = fork();
    if (child == 0) {
        presenter.present({0, 0, 20, 30});
        _exit(0);
    }
    waitpid(child, nullptr, 0);
    presenter.present({20, 0, 40, 30});
    EXPECT_EQ(server.screenshot().at(5, 5), kOrange);
    EXPECT_EQ(server.screenshot().at(35, 5), kOrange);
}

TEST(Pacer, MergesRequestsAndServesTheLast) {
    constexpr int kRequests = 1'000'000;
    std::atomic<int> drawn = 0, shown = 0, showings = 0;
    Pacer pacer([&] {
        shown = drawn.load();
        ++showings;
    });
    while (drawn < kRequests) {
        ++drawn;
        pacer.request();
    }
    EXPECT_TRUE(eventually([&] { return shown == kRequests; }));
    EXPECT_LT(showings, kRequests / 100);
}

}  // namespace
}  // namespace chalk::test
