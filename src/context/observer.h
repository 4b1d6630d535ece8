// How diagnosis, capture and the visibility methods watch a program, without costing the others anything.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "context/call.h"
#include "context/error.h"
#include "pipeline/observer.h"

namespace chalk {

class Context;

/// A way of touching the framebuffer other than by points, lines and polygons.
enum class FramebufferUse {
    clear,
    draw_pixels,  ///< bitmaps and images
    read,         ///< read-backs, copies, the accumulation buffer and occlusion counts
    swap,
    show,     ///< the window system fetches the front buffer
    discard,  ///< it is about to be resized or destroyed
};

/// One serves all of a process's contexts. Calls come on the thread that makes the GL call, except that
/// a window system may show from a thread of its own. It must not throw, nor make GL calls.
class Observer {
public:
    virtual ~Observer() = default;

    /// `numbers` are the arguments as src/context/generated_api.h has them, flattened: four for a vertex or
    /// an attribute, sixteen for a matrix. It also hears calls that go into a list, and later come out of it.
    /// Vertices wait in a queue; Context::draw_queued() in after_call() keeps each batch with its call.
    virtual void before_call(Context& /*context*/, const Call& /*call*/,
                             std::span<const double> /*numbers*/) {}
    virtual void after_call(Context& /*context*/, const Call& /*call*/) {}

    /// If none does, calls take the fast route, and observers hear only of errors and framebuffer uses.
    /// Context::choose_route() must follow a change.
    virtual bool hears_calls() const { return true; }

    virtual void on_error(Context& /*context*/, const Call& /*call*/, const GlError& /*error*/) {}
    virtual void on_call_without_context(const Call& /*call*/) {}

    /// Comes first, and may draw. `clear` is null for the other uses.
    virtual void before_framebuffer_use(Rasterizer& /*rasterizer*/, FramebufferUse /*use*/,
                                        const ClearRequest* /*clear*/) {}

    /// The first observer that returns one has the pipeline to itself.
    virtual PipelineObserver* pipeline_observer() { return nullptr; }
};

/// Those that the environment asks for, and any that have been attached since.
///
/// CHALKGL_OBSERVERS=a:b loads libchalk_a.so and libchalk_b.so from libGL's own folder. Such a module exports
/// `extern "C" Observer* chalk_observer()`, whose result lives as long as the process.
CHALK_SHARED const std::vector<Observer*>& observers();

/// For single-threaded moments. An observer may detach itself while it is being called.
CHALK_SHARED void attach_observer(Observer& observer);
CHALK_SHARED void detach_observer(Observer& observer);

/// Whether the program made a call itself, rather than through GLU, GLUT or a display list.
CHALK_SHARED bool is_from_program(const Call& call);

/// Writes each function's name, and each primitive's, to a file when the program first uses it.
Observer* make_call_log(const char* path);

}  // namespace chalk
