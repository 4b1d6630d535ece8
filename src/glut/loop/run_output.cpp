#include "glut/loop/run_output.h"

#include <cstdlib>
#include <utility>

#include "glut/messages.h"
#include "window/clock/virtual_clock.h"

namespace chalk::glut {
namespace {

std::string why_no_window() {
    const char* display = std::getenv("DISPLAY");
    return display && *display ? std::string("cannot open the display ") + display : "there is no display";
}

}  // namespace

RunOutput::RunOutput(const RunOptions& options, bool has_screen)
    : path_(options.out), has_one_frame_(is_run_of_one_frame(options)) {
    if (path_.empty() && !has_screen) {
        path_ = options.name + ".png";
        if (!options.quiet) announcement_ = why_no_window() + ", so the picture is in " + path_.string();
    }
    if (!path_.empty()) frames_.emplace(path_);
    keeps_every_frame_ = frames_ && frames_->keeps_every_frame();
    if (!options.record.empty()) recording_.emplace(options.record);
}

template <class Body>
bool RunOutput::attempt(Body body) {
    if (getpid() != process_) return true;
    const std::lock_guard lock(mutex_);
    try {
        if (!finished_) body();
        return true;
    } catch (const std::exception& error) {
        tell_user(error.what());
        finished_ = true;
        frames_.reset();
        return false;
    }
}

template <class Body>
void RunOutput::attempt_or_exit(Body body) {
    if (!attempt(body)) std::exit(2);
}

void RunOutput::watch(std::shared_ptr<Compositor> picture) {
    attempt_or_exit([&] {
        if (watched_ != picture) added_revision_.reset();
        watched_ = std::move(picture);
    });
}

void RunOutput::add(Image picture, std::chrono::nanoseconds time) {
    if (!frames_) return;
    has_one_frame_ ? frames_->replace_newest(std::move(picture)) : frames_->add(std::move(picture), time);
}

void RunOutput::add_watched(std::chrono::nanoseconds time) {
    if (!frames_ || !watched_) return;
    added_revision_ = watched_->revision();
    add(watched_->image(), time);
}

void RunOutput::add_frame(Image picture, std::chrono::nanoseconds time) {
    attempt_or_exit([&] { add(std::move(picture), time); });
}

void RunOutput::add_watched_frame(std::chrono::nanoseconds time) {
    attempt_or_exit([&] { add_watched(time); });
}

void RunOutput::record_event(int window, const InputEvent& event) {
    if (recording_) attempt_or_exit([&] { recording_->add(window, event); });
}

void RunOutput::record_end_of_frame() {
    if (recording_) attempt_or_exit([&] { recording_->end_frame(); });
}

void RunOutput::close_files() {
    finished_ = true;
    if (recording_) recording_->finish();
    if (!frames_) return;
    frames_->finish();
    if (frames_->empty()) {
        tell_user("the program ended before it showed anything, so " + path_.string() + " was not written");
    } else if (!announcement_.empty()) {
        tell_user(announcement_);
    }
    frames_.reset();  // removes the draft of an animation that has no frames
}

void RunOutput::finish() {
    attempt_or_exit([&] { close_files(); });
}

bool RunOutput::finish_as_it_stands() {
    return attempt([&] {
        if (watched_ && added_revision_ != watched_->revision()) add_watched(program_clock().now());
        close_files();
    });
}

}  // namespace chalk::glut
