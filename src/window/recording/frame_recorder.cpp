#include "window/recording/frame_recorder.h"

#include <algorithm>

namespace chalk {

void FrameRecorder::add(Image frame, std::chrono::nanoseconds time) {
    const std::chrono::duration<double> shown_for = time - newest_time_;
    if (!empty()) output_->add(newest_, std::max(shown_for.count(), FrameOutput::kFrameSeconds));
    newest_ = std::move(frame);
    newest_time_ = time;
}

void FrameRecorder::finish() {
    if (!empty()) output_->add(newest_, FrameOutput::kFrameSeconds);
    output_->finish();
}

}  // namespace chalk
