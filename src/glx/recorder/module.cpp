// libchalk_glx_recorder.so: writes a GLX program's frames, and moves the virtual clock on with each.
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <optional>
#include <utility>

#include "glx/recording.h"
#include "window/clock/virtual_clock.h"
#include "window/recording/frame_recorder.h"
#include "window/recording/last_wish.h"
#include "window/recording/run_options.h"

namespace chalk::glx {
namespace {

Image picture_of(Surface& surface) {
    Image image(surface.width(), surface.height());
    surface.copy_all({&image.at(0, image.height() - 1).r, -3 * ptrdiff_t(image.width()), PixelLayout::rgb});
    return image;
}

void complain(const std::exception& error) { std::fprintf(stderr, "ChalkGL: %s\n", error.what()); }

class Recording {
public:
    Recording() {
        const RunOptions options = read_run_options();
        frames_left_ = options.frames.value_or(1);
        if (!options.out.empty()) file_.emplace(options.out);
        set_last_wish([this] { finish(); });
    }

    /// False after the last frame.
    bool add(Surface& surface) {
        const std::lock_guard lock(mutex_);
        VirtualClock& clock = program_clock();
        if (file_) file_->add(picture_of(surface), clock.now());
        clock.advance_to(next_frame_after(clock.now()));
        return --frames_left_ > 0;
    }

    /// False if the file cannot be written.
    bool finish() {
        const std::lock_guard lock(mutex_);
        try {
            if (auto file = std::exchange(file_, std::nullopt)) file->finish();
            return true;
        } catch (const std::exception& error) {
            complain(error);
            return false;
        }
    }

private:
    std::mutex mutex_;
    std::optional<FrameRecorder> file_;
    int frames_left_ = 0;
};

}  // namespace
}  // namespace chalk::glx

void chalk_glx_record_frame(chalk::Surface& surface) {
    // Exit handlers may draw, and must not end the program a second time.
    static std::atomic<bool> ending = false;
    if (ending) return;
    bool written = false;
    try {
        static auto& recording = *new chalk::glx::Recording;
        if (recording.add(surface)) return;
        written = recording.finish();
    } catch (const std::exception& error) {
        chalk::glx::complain(error);
    }
    if (!ending.exchange(true)) std::exit(written ? EXIT_SUCCESS : EXIT_FAILURE);
}
