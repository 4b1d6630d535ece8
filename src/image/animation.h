// Looping animations, written a frame at a time, so that memory does not grow with their length.
#pragma once

#include <memory>
#include <ostream>

#include "image/image.h"

namespace chalk {

class AnimationWriter {
public:
    virtual ~AnimationWriter() = default;

    /// Shows `frame` for `seconds`. The first frame sets the size; later ones are cut or padded to it.
    void add(const Image& frame, double seconds);

    /// Completes the stream. Throws ImageError if there was no frame.
    void finish();

private:
    virtual void write_header(const Image& first_frame) = 0;
    /// Draws `patch` over the previous frame, with its top left corner at (x, y).
    virtual void write_patch(const Image& patch, int x, int y, double seconds) = 0;
    virtual void write_trailer() = 0;

    Image previous_;
};

/// `out` must be seekable, as a file or a std::ostringstream is, and must outlive the writer.
std::unique_ptr<AnimationWriter> make_apng_writer(std::ostream& out);

/// GIF has 256 colours a frame, and shows a frame for at least 1/50 s. `out` must outlive the writer.
std::unique_ptr<AnimationWriter> make_gif_writer(std::ostream& out);

}  // namespace chalk
