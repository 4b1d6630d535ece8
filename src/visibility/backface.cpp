// Back-face removal: a face of a closed solid that points away from the viewer is hidden by the solid itself.
// Nothing else is tested, so a later front face covers an earlier one even from behind.
#include "chalk/visibility.h"
#include "visibility/easel.h"

namespace chalk::visibility {

Result backface(const Scene& scene, const Watcher& watcher) {
    const std::vector<Face> faces = all_faces(scene);
    Easel easel(scene, watcher);
    int64_t removed = 0;
    for (const Face& face : faces) {
        if (face.faces_viewer) {
            easel.paint(face.outline, face.polygon);
        } else {
            ++removed;
        }
        easel.show_polygon(face.outline);
    }
    return {easel.take_picture(),
            {{{"faces removed", removed}, {"faces drawn", std::ssize(faces) - removed}}}};
}

}  // namespace chalk::visibility
