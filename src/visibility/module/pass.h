// One run of a method: over a backlog's triangles, to draw the part of it that is still waiting.
#pragma once

#include "chalk/hidden_line.h"
#include "chalk/visibility.h"
#include "visibility/module/backlog.h"

namespace chalk::visibility {

/// The triangles of a backlog that are for the method, as it takes them.
struct Surfaces {
    Surfaces(const Backlog& backlog, const Rect& window);

    Scene scene;
    std::vector<size_t> sources;  ///< each polygon's place in the backlog
};

struct Pass {
    const Backlog& backlog;
    size_t first_waiting;  ///< those before it have been drawn, but still hide others
    Surfaces surfaces;
    Rasterizer& rasterizer;
    uint32_t background;  ///< the colour of the last clear

    std::span<const Held> waiting() const { return backlog.all().subspan(first_waiting); }
    const Held& source_of(size_t polygon) const { return backlog.all()[surfaces.sources[polygon]]; }
    bool is_waiting(size_t polygon) const { return surfaces.sources[polygon] >= first_waiting; }

    /// How many wait, up to and with the last of the method's triangles.
    size_t until_last_surface() const {
        return std::max(surfaces.sources.back() + 1, first_waiting) - first_waiting;
    }
};

/// Measures the processor time that a method takes, without the shading that follows.
class Stopwatch {
public:
    Stopwatch();
    void stop(Counts& counts) const;

private:
    int64_t start_;
};

const Method& method_named(std::string_view name);

Counts draw_by_picture(const Pass& pass, const Method& method);
Counts draw_by_abuffer(const Pass& pass);
LineDrawing draw_by_hidden_line(const Pass& pass, HiddenParts hidden_parts);

/// Marks as false the edges that a line drawing should leave out.
void choose_edges(Surfaces& surfaces, const Backlog& backlog, uint32_t background);

}  // namespace chalk::visibility
