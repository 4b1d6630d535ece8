// The depth buffer: take the polygons in any order, and at each pixel keep the nearest so far.
#include "chalk/visibility.h"
#include "visibility/easel.h"

namespace chalk::visibility {

Result zbuffer(const Scene& scene, const Watcher& watcher) {
    struct Nearest {
        const Face* face = nullptr;
        double depth = 0;
    };
    const std::vector<Face> faces = faces_with_pixels(scene);
    Easel easel(scene, watcher);
    std::vector<Nearest> buffer(size_t(scene.width) * scene.height);
    int64_t tests = 0, overdrawn = 0;

    for (const Face& face : faces) {
        for (int y = face.pixels.y0; y < face.pixels.y1; ++y) {
            const Run run = run_in_row(face.outline, y);
            tests += run.end - run.begin;
            for (int x = run.begin; x < run.end; ++x) {
                Nearest& nearest = buffer[size_t(y) * scene.width + x];
                const double depth = face.depth_at_pixel(x, y);
                if (nearest.face && !in_front(face, depth, *nearest.face, nearest.depth)) continue;
                if (nearest.face) ++overdrawn;
                nearest = {&face, depth};
                easel.set(x, y, face.polygon);
            }
        }
        easel.show_polygon(face.outline);
    }
    return {easel.take_picture(), {{{"depth tests", tests}, {"pixels overdrawn", overdrawn}}}};
}

}  // namespace chalk::visibility
