#pragma once

#include <atomic>
#include <deque>
#include <thread>

#include "explain/witness/lost_calls.h"
#include "explain/witness/window_watch.h"

namespace chalk::explain {

/// Hands each event to the watch of the window that it concerns. It follows one thread: the first to draw.
class Witness : public ToolkitObserver, private PipelineObserver {
public:
    bool hears_calls() const override { return is_awake_; }
    void before_call(Context& context, const Call& call, std::span<const double> numbers) override;
    void after_call(Context& context, const Call& call) override;
    void on_error(Context& context, const Call& call, const GlError& error) override;
    void on_call_without_context(const Call& call) override;
    void before_framebuffer_use(Rasterizer& rasterizer, FramebufferUse use,
                                const ClearRequest* clear) override;
    PipelineObserver* pipeline_observer() override { return is_awake_ ? this : nullptr; }

    void on_toolkit_call(const char* name, std::span<const double> numbers) override;
    void before_callback(Occasion occasion, const void* function) override;
    void after_callback() override;

protected:
    virtual std::unique_ptr<WindowWatch> make_watch(Context& context) = 0;
    virtual void after_frame(WindowWatch& window) = 0;
    /// After each call that leaves nothing half done.
    virtual void between_calls() = 0;
    /// A swap is about to happen, or a callback has returned.
    virtual void on_progress(bool is_swap) = 0;
    virtual void on_error_while_asleep(const Event& event, const GlError& error) = 0;

    /// Asleep, it costs the program nothing.
    void set_awake(bool is_awake);
    bool is_awake() const { return is_awake_; }
    bool is_inside_gl() const { return !events_.empty(); }

    /// For when the program stops.
    void end_open_frames(bool can_look);
    /// From all windows, unranked.
    Findings findings() const;

    std::vector<std::unique_ptr<WindowWatch>> windows;
    size_t work = 0;  ///< calls, vertices and fragments, weighted roughly by what watching them costs

private:
    bool is_own_thread();
    bool is_listening() { return is_awake_ && is_own_thread(); }
    WindowWatch& watch_of(Context& context);
    WindowWatch* current_watch();
    void end_frame(WindowWatch& window, bool is_swapped);

    void before_batch(const Batch& batch, const GeometryState& geometry, FragmentSnapshot& fragment) override;
    void on_vertices(const TransformedVertices& vertices) override;
    void on_primitive(const ObservedPrimitive& primitive) override;

    std::atomic<bool> is_awake_ = true;
    std::atomic<std::thread::id> thread_;
    std::deque<Event> events_;  ///< a call of a list is beneath those that come out of it
    WindowWatch* drawing_ = nullptr;
    WindowWatch* displaying_ = nullptr;
    int callback_depth_ = 0;
    bool has_callbacks_ = false;
    Site display_mode_site_;
    LostCalls lost_calls_;
};

}  // namespace chalk::explain
