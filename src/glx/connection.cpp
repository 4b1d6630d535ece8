#include "glx/connection.h"

#include <algorithm>

namespace chalk::glx {
namespace {

using Kind = DrawableSurface::Kind;

/// Never destroyed, since programs close their display in exit handlers.
std::map<Display*, Connection>& connections() {
    static auto* const all = new std::map<Display*, Connection>;
    return *all;
}

int forget_display(Display* display, XExtCodes* /*codes*/) {
    const auto lock = lock_tables();
    connections().erase(display);
    return 0;
}

}  // namespace

std::unique_lock<std::recursive_mutex> lock_tables() {
    static std::recursive_mutex mutex;
    return std::unique_lock(mutex);
}

Connection& Connection::of(Display* display) {
    return connections().try_emplace(display, display).first->second;
}

const Config* Connection::find_config(GLXFBConfig handle) {
    for (auto& [display, connection] : connections()) {
        for (ScreenConfigs& screen : connection.screens_) {
            for (const Config& config : screen.all()) {
                if (&config == handle) return handle;
            }
        }
    }
    return nullptr;
}

const Config& checked_config(GLXFBConfig handle) {
    require(Connection::find_config(handle), {kBadConfig, "the config is not one that GLX returned"});
    return *handle;
}

Connection::Connection(Display* opened) : display(opened), codes(register_extension(opened)) {
    for (int number = 0; number < ScreenCount(display); ++number) screens_.emplace_back(display, number);
    XESetCloseDisplay(display, codes.extension, forget_display);
}

Connection::~Connection() {
    for (const std::weak_ptr<DrawableSurface>& made : all_surfaces_) {
        if (const SurfacePointer surface = made.lock()) surface->disconnect();
    }
}

ScreenConfigs* Connection::screen(int number) {
    return number >= 0 && number < int(screens_.size()) ? &screens_[number] : nullptr;
}

const Config* Connection::config_of(const XVisualInfo* visual) {
    return visual && screen(visual->screen) ? screen(visual->screen)->config_of(*visual) : nullptr;
}

SurfacePointer Connection::new_surface(const Config& config, Kind kind, XID target, int width, int height) {
    auto surface = std::make_shared<DrawableSurface>(display, config, kind, target, width, height);
    std::erase_if(all_surfaces_, [](const auto& made) { return made.expired(); });
    all_surfaces_.push_back(surface);
    return surface;
}

GLXDrawable Connection::add(SurfacePointer surface) {
    // A tiny pixmap holds the name, so that nothing else on the server has it.
    const GLXDrawable name = XCreatePixmap(display, DefaultRootWindow(display), 1, 1, 1);
    surfaces_[name] = std::move(surface);
    return name;
}

void Connection::remove(GLXDrawable name, Kind kind, ErrorKind error) {
    if (kind == Kind::window) forget_destroyed_windows();
    const auto found = surfaces_.find(name);
    require(found != surfaces_.end() && found->second->kind == kind && found->second->target != name,
            {error, "it is not a GLX drawable of that kind, or was destroyed already", name});
    surfaces_.erase(found);
    XFreePixmap(display, name);
}

SurfacePointer Connection::surface(GLXDrawable name, const Config* context) {
    for (const auto& [key, surface] : surfaces_) {
        if (key != name && (surface->kind != Kind::window || surface->target != name)) continue;
        const bool needs_other_buffers =
            key == surface->target && context && context->format != surface->format();
        if (!needs_other_buffers) return surface;
    }
    SurfacePointer made = new_window_surface(name, context, kBadDrawable);
    return surfaces_[name] = std::move(made);
}

SurfacePointer Connection::new_window_surface(Window window, const Config* config, ErrorKind error) {
    XWindowAttributes attributes{};
    if (const ErrorTrap trap(display); !XGetWindowAttributes(display, window, &attributes)) {
        throw Failure{error, "there is no such window", window};
    }
    XVisualInfo visual{};
    visual.visualid = attributes.visual->visualid;
    visual.c_class = attributes.visual->c_class;
    visual.screen = int(attributes.screen - ScreenOfDisplay(display, 0));
    require(config_of(&visual), {kBadMatch, "the window's visual is not TrueColor", window});

    forget_destroyed_windows();
    require(std::none_of(
                surfaces_.begin(), surfaces_.end(),
                [&](const auto& entry) { return entry.second->target == window && entry.first != window; }),
            {kBadAlloc, "the window has a GLXWindow already", window});
    surfaces_.erase(window);
    return new_surface(config ? *config : *config_of(&visual), Kind::window, window, attributes.width,
                       attributes.height);
}

// A GLXWindow ends with its window. Nobody tells us of that, so we look whenever one comes or goes.
void Connection::forget_destroyed_windows() {
    std::erase_if(surfaces_, [&](const auto& entry) {
        const auto& [name, surface] = entry;
        if (surface->kind != Kind::window || geometry_of(display, surface->target)) return false;
        if (name != surface->target) XFreePixmap(display, name);
        return true;
    });
}

}  // namespace chalk::glx
