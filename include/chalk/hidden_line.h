// Hidden-line removal in object space: each edge is cut where faces pass in front of it.
#pragma once

#include "chalk/scene.h"

namespace chalk::visibility {

/// A part of an edge that is wholly visible or wholly hidden.
struct Stroke {
    Segment segment;
    int source;  ///< the index of the polygon, or of the line, that it is a part of
    bool hidden;
};

struct LineDrawing {
    int width = 0, height = 0;
    std::vector<Stroke> strokes = {};
    Counts counts = {};
};

/// The true edges of the scene's polygons. An edge that polygons share comes once.
LineDrawing hidden_line(const Scene& scene, const Watcher& watcher = {});

/// Any lines, in window coordinates, among the scene's polygons. A line that lies on a polygon is visible.
LineDrawing hidden_line(const Scene& scene, std::span<const Segment> lines);

enum class HiddenParts { removed, dashed };

/// Black lines on white, one unit to a pixel.
std::string to_svg(const LineDrawing& drawing, HiddenParts hidden_parts);

}  // namespace chalk::visibility
