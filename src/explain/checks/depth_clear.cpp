// depth-not-cleared
#include "explain/checks/checks.h"

namespace chalk::explain {
namespace {

class DepthClearCheck final : public Check {
public:
    using Check::Check;

    void before_clear(const ClearRequest& clear, const Site& site) override {
        if (clear.depth_mask != 0) {
            is_stale_ = holds_old_frame_ = holds_this_frame_ = false;
        } else if (clear.color_buffers != 0 && holds_old_frame_) {
            is_stale_ = true;
            cleared_at_ = site;
            was_masked_ = !scene.state().depth.test.writes;
            is_redrawn_.clear();
        }
    }

    bool before_draw(const Draw& draw) override {
        const DepthTest& test = draw.fragment->depth;
        hidden_ = 0;
        if (!is_stale_ || !test.enabled || test.function == GL_ALWAYS) return false;
        const Rect window = scene.drawable->bounds();
        width_ = window.x1;
        is_redrawn_.resize(size_t(window.x1) * window.y1);
        return true;
    }

    /// Where this frame has drawn nothing yet, only an old depth can turn a fragment away.
    void on_fragment(const ObservedFragment& fragment) override {
        auto is_redrawn = is_redrawn_[size_t(fragment.y) * width_ + fragment.x];
        hidden_ += fragment.fate == FragmentFate::depth_test && !is_redrawn;
        if (fragment.fate == FragmentFate::passed) is_redrawn = true;
    }

    void after_draw(const Draw& draw) override {
        const DepthTest& test = draw.fragment->depth;
        holds_this_frame_ |= test.enabled && test.writes && draw.tally.primitives > 0;
        if (!is_stale_ || !test.enabled || test.function == GL_ALWAYS) return;
        const bool loses_all = scene.frame.tally.passed() == 0;
        frame_hidden_ += loses_all ? draw.tally.with(FragmentFate::depth_test) : hidden_;
        is_tested_ = true;
    }

    void on_frame_end() override {
        holds_old_frame_ |= holds_this_frame_;
        const size_t hidden = std::exchange(frame_hidden_, 0);
        if (!std::exchange(is_tested_, false)) return;
        const bool does_harm = hidden > scene.frame.tally.fragments / 100;
        scene.report(
            Mistake::depth_not_cleared, cleared_at_, does_harm ? Verdict::error : Verdict::hint, {}, [&] {
                return Words{"the depth test is on, but glClear leaves the depths of the frame before",
                             format("they hide {} of the new frame's {}{}", hidden,
                                    counted(scene.frame.tally.fragments, "fragment"),
                                    was_masked_ ? format("; {} also keeps glClear out",
                                                         cite(scene.last_call("glDepthMask")))
                                                : ""),
                             was_masked_ ? "call glDepthMask(GL_TRUE) before glClear(GL_COLOR_BUFFER_BIT | "
                                           "GL_DEPTH_BUFFER_BIT)"
                                         : "call glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)"};
            });
    }

private:
    bool holds_this_frame_ = false, holds_old_frame_ = false;
    bool is_stale_ = false;  ///< the colours that went with those depths have been cleared
    bool was_masked_ = false, is_tested_ = false;
    Site cleared_at_;
    std::vector<bool> is_redrawn_;
    int width_ = 0;
    size_t hidden_ = 0, frame_hidden_ = 0;
};

}  // namespace

std::unique_ptr<Check> make_depth_clear_check(Scene& scene) {
    return std::make_unique<DepthClearCheck>(scene);
}

}  // namespace chalk::explain
