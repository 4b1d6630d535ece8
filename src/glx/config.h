// The kinds of framebuffer that a screen offers, and the X visuals that stand for them.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "glx/x11.h"
#include "raster/pixel_format.h"

struct __GLXFBConfigRec {
    int id;
    chalk::PixelFormat format;
    XVisualInfo visual;

    /// Nothing if GLX has no such attribute.
    std::optional<int> attribute(int name) const;
};

namespace chalk::glx {

using Config = __GLXFBConfigRec;

/// Every config has a visual of its own if the server has enough. One without GLX has a single visual for
/// them all, which then stands for whichever config the program was last given it for.
class ScreenConfigs {
public:
    ScreenConfigs(Display* display, int screen);

    /// Empty if the screen has no TrueColor visual.
    std::vector<Config>& all() { return configs_; }

    /// The config's visual, for the program to XFree.
    XVisualInfo* hand_out_visual(Display* display, const Config& config);

    /// Null unless the visual is TrueColor.
    const Config* config_of(const XVisualInfo& visual) const;

private:
    std::vector<Config> configs_;
    std::vector<std::pair<const XVisualInfo*, const Config*>> handed_out_;  ///< latest first
};

}  // namespace chalk::glx
