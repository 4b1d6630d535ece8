#include "window/blit/x11_presenter.h"

#include <X11/Xlibint.h>
#include <X11/Xutil.h>
#include <X11/extensions/XShm.h>
#include <sys/shm.h>
#include <unistd.h>

#include <bit>
#include <stdexcept>
#include <utility>
#include <vector>

#undef min  // Xlibint.h defines these two
#undef max

namespace chalk {
namespace {

thread_local bool x_request_failed = false;

Bool note_and_drop_error(Display* /*display*/, XErrorEvent* /*event*/, xError* /*wire*/) {
    x_request_failed = true;
    return False;
}

/// Waits for the server, and tells whether it accepted every request since the last call.
bool server_accepted(Display* display) {
    XSync(display, False);
    return !std::exchange(x_request_failed, false);
}

/// An 8-bit channel, scaled to the bits of `mask`.
unsigned long in_mask(uint8_t channel, unsigned long mask) {
    if (mask == 0) return 0;
    const int shift = std::countr_zero(mask);
    return (channel * (mask >> shift) + 127) / 255 << shift;
}

}  // namespace

/// The picture, top row first: in a System V segment if the system gives us one.
class X11Presenter::Memory {
public:
    Memory(int columns, int rows) : width(columns), height(rows) {
        const size_t size = size_t(width) * height * 4;
        segment = shmget(IPC_PRIVATE, size, IPC_CREAT | 0600);
        if (segment >= 0) {
            void* address = shmat(segment, nullptr, 0);
            // Linux lets the server attach a removed segment, and frees it however this process ends.
            shmctl(segment, IPC_RMID, nullptr);
            if (address != reinterpret_cast<void*>(-1)) {
                bytes = static_cast<uint8_t*>(address);
                return;
            }
        }
        segment = -1;
        unshared_.resize(size);
        bytes = unshared_.data();
    }
    ~Memory() {
        if (segment >= 0) shmdt(bytes);
    }
    Memory(const Memory&) = delete;
    Memory& operator=(const Memory&) = delete;

    uint8_t* row(int from_top) const { return bytes + size_t(from_top) * width * 4; }

    const int width, height;
    int segment;
    uint8_t* bytes = nullptr;

private:
    std::vector<uint8_t> unshared_;
};

class X11Presenter::Connection {
public:
    Connection(const std::string& display_name, Drawable drawable)
        : display_(XOpenDisplay(display_name.c_str())), drawable_(drawable) {
        if (!display_) throw std::runtime_error("cannot open the display " + display_name);
        for (int code = 1; code < 256; ++code) XESetWireToError(display_, code, note_and_drop_error);
        gc_ = XCreateGC(display_, drawable_, 0, nullptr);
        XSetGraphicsExposures(display_, gc_, False);
        find_visual();
        can_share_ = takes_bgra() && XShmQueryExtension(display_);
    }
    ~Connection() {
        XFreeGC(display_, gc_);
        XCloseDisplay(display_);
    }
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    bool belongs_to_this_process() const { return owner_ == getpid(); }
    bool attached() const { return attached_; }

    void attach(const Memory& memory) {
        if (attached_) XShmDetach(display_, &segment_);
        attached_ = false;
        if (!can_share_ || memory.segment < 0) return;
        server_accepted(display_);
        segment_ = {0, memory.segment, reinterpret_cast<char*>(memory.bytes), True};
        XShmAttach(display_, &segment_);
        // A server on another machine, or outside our container, offers the extension and then refuses.
        attached_ = can_share_ = server_accepted(display_);
    }

    /// `area` counts from the top row.
    void put(const Memory& memory, const Rect& area) {
        if (!takes_bgra()) return put_converted(memory, area);
        XImage image = describe(memory);
        if (attached_) {
            image.obdata = reinterpret_cast<char*>(&segment_);
            XShmPutImage(display_, drawable_, gc_, &image, area.x0, area.y0, area.x0, area.y0, area.width(),
                         area.height(), False);
            if (server_accepted(display_)) return;
            can_share_ = false;
            attach(memory);
        }
        XPutImage(display_, drawable_, gc_, &image, area.x0, area.y0, area.x0, area.y0, area.width(),
                  area.height());
        server_accepted(display_);
    }

private:
    void find_visual() {
        visual_ = DefaultVisual(display_, DefaultScreen(display_));
        depth_ = DefaultDepth(display_, DefaultScreen(display_));
        if (XWindowAttributes window; XGetWindowAttributes(display_, drawable_, &window)) {
            visual_ = window.visual;
            depth_ = window.depth;
            return;
        }
        // A pixmap has a depth but no visual.
        Window root = 0;
        int position = 0;
        unsigned size = 0, depth = 0;
        XVisualInfo match;
        if (XGetGeometry(display_, drawable_, &root, &position, &position, &size, &size, &size, &depth) &&
            XMatchVisualInfo(display_, DefaultScreen(display_), depth, TrueColor, &match)) {
            visual_ = match.visual;
            depth_ = match.depth;
        }
    }

    bool takes_bgra() const {
        return visual_->red_mask == 0xFF0000 && visual_->green_mask == 0xFF00 && visual_->blue_mask == 0xFF;
    }

    XImage describe(const Memory& memory) const {
        XImage image{};
        image.width = memory.width;
        image.height = memory.height;
        image.format = ZPixmap;
        image.data = reinterpret_cast<char*>(memory.bytes);
        image.byte_order = image.bitmap_bit_order = LSBFirst;
        image.bitmap_unit = image.bitmap_pad = image.bits_per_pixel = 32;
        image.depth = depth_;
        XInitImage(&image);
        return image;
    }

    /// For 16-bit and 30-bit screens, which remote desktops and a few monitors have.
    void put_converted(const Memory& memory, const Rect& area) {
        const std::unique_ptr<XImage, int (*)(void*)> image(
            XCreateImage(display_, visual_, depth_, ZPixmap, 0, nullptr, area.width(), area.height(), 32, 0),
            XFree);
        if (!image) return;
        std::vector<char> converted(size_t(image->bytes_per_line) * area.height());
        image->data = converted.data();
        for (int y = 0; y < area.height(); ++y) {
            const uint8_t* bgra = memory.row(area.y0 + y) + area.x0 * 4;
            for (int x = 0; x < area.width(); ++x, bgra += 4) {
                XPutPixel(image.get(), x, y,
                          in_mask(bgra[2], visual_->red_mask) | in_mask(bgra[1], visual_->green_mask) |
                              in_mask(bgra[0], visual_->blue_mask));
            }
        }
        XPutImage(display_, drawable_, gc_, image.get(), 0, 0, area.x0, area.y0, area.width(), area.height());
        server_accepted(display_);
    }

    const pid_t owner_ = getpid();
    Display* display_;
    Drawable drawable_;
    GC gc_ = nullptr;
    Visual* visual_ = nullptr;
    int depth_ = 0;
    XShmSegmentInfo segment_{};
    bool can_share_ = false, attached_ = false;
};

X11Presenter::X11Presenter(std::string display_name, unsigned long drawable)
    : display_name_(std::move(display_name)),
      drawable_(drawable),
      connection_(std::make_unique<Connection>(display_name_, drawable)) {}

X11Presenter::~X11Presenter() {
    // Closing a connection that came through fork() would close it for the parent too.
    if (!connection_->belongs_to_this_process()) std::ignore = connection_.release();
}

void X11Presenter::reconnect_after_fork() {
    if (connection_->belongs_to_this_process()) return;
    auto own = std::make_unique<Connection>(display_name_, drawable_);
    std::ignore = std::exchange(connection_, std::move(own)).release();
    if (memory_) connection_->attach(*memory_);
}

ImageView X11Presenter::picture(int width, int height) {
    width = std::clamp(width, 1, kMaxFramebufferSize);
    height = std::clamp(height, 1, kMaxFramebufferSize);
    if (!memory_ || memory_->width != width || memory_->height != height) {
        reconnect_after_fork();
        memory_ = std::make_unique<Memory>(width, height);
        connection_->attach(*memory_);
    }
    return {memory_->row(height - 1), -ptrdiff_t(width) * 4, PixelLayout::bgra};
}

void X11Presenter::present(const Rect& changed) {
    if (!memory_) return;
    const Rect area = intersection(changed, Rect::sized(0, 0, memory_->width, memory_->height));
    if (area.empty()) return;
    reconnect_after_fork();
    connection_->put(*memory_, {area.x0, memory_->height - area.y1, area.x1, memory_->height - area.y0});
}

bool X11Presenter::uses_shared_memory() const { return connection_->attached(); }

}  // namespace chalk
