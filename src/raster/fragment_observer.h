#pragma once

#include <cstdint>

namespace chalk {

/// The first test that a fragment failed, if any.
enum class FragmentFate : uint8_t { passed, alpha_test, stencil_test, depth_test };

struct ObservedFragment {
    int x, y;
    uint32_t color;         ///< 0xAABBGGRR, textured and fogged but not yet blended
    uint32_t depth;         ///< in the depth buffer's units
    uint32_t stored_depth;  ///< what it was tested against; 0 with the depth test off
    FragmentFate fate;
};

/// Hears of every fragment inside the scissor box that is drawn under a snapshot which names it. That
/// happens on the thread that draws, no later than Rasterizer::finish(). Of a pixel's samples, it hears of
/// the first.
class FragmentObserver {
public:
    virtual ~FragmentObserver() = default;
    virtual void on_fragment(const ObservedFragment& fragment) = 0;
};

}  // namespace chalk
