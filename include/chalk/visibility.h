// The visible-surface methods that find one polygon for each pixel. All but `backface` give the same
// picture; they differ in the work that they do. See also abuffer.h, bsp_tree.h and hidden_line.h.
#pragma once

#include <array>

#include "chalk/scene.h"

namespace chalk::visibility {

struct Result {
    Picture picture;
    Counts counts;
};

/// Keeps the nearest depth found so far at each pixel.
Result zbuffer(const Scene& scene, const Watcher& watcher = {});

/// Paints the polygons that face the viewer, in order. That is right for one convex solid only.
Result backface(const Scene& scene, const Watcher& watcher = {});

/// Sweeps a line up the window, and compares depths only where spans overlap.
Result scanline(const Scene& scene, const Watcher& watcher = {});

/// Sorts by depth, mends the order by swapping and splitting, and paints from the back.
Result painter(const Scene& scene, const Watcher& watcher = {});

/// Builds a BspTree and paints it from the back.
Result bsp(const Scene& scene, const Watcher& watcher = {});

/// Quarters the window until each area is simple.
Result warnock(const Scene& scene, const Watcher& watcher = {});

/// Walks an octree of the view volume from the front, skipping nodes behind finished parts of the window.
Result octree(const Scene& scene, const Watcher& watcher = {});

/// Follows one ray for each pixel through a hierarchy of bounding boxes.
Result raycast(const Scene& scene, const Watcher& watcher = {});

struct Method {
    std::string_view name;
    Result (*run)(const Scene&, const Watcher&);
};

inline constexpr std::array<Method, 8> kMethods{{{"zbuffer", zbuffer},
                                                 {"backface", backface},
                                                 {"scanline", scanline},
                                                 {"painter", painter},
                                                 {"bsp", bsp},
                                                 {"warnock", warnock},
                                                 {"octree", octree},
                                                 {"raycast", raycast}}};

/// Area subdivision along polygon boundaries (Weiler and Atherton). The answer is exact, not in pixels:
/// the visible parts of the polygons, which are convex and do not overlap.
std::vector<Piece> visible_pieces(const Scene& scene);

}  // namespace chalk::visibility
