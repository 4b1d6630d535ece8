// Three panes of glass that pass through one another. No order of blending is right; the A-buffer needs none.
#include <chalk/abuffer.h>
#include <chalk/gl_matrices.h>

#include "board.h"
using namespace board;
using namespace chalk::visibility;

const std::array<Outline, 3> kPanes{{{{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}},
                                     {{0, -1, -1}, {0, 1, -1}, {0, 1, 1}, {0, -1, 1}},
                                     {{-1, 0, -1}, {-1, 0, 1}, {1, 0, 1}, {1, 0, -1}}}};
const std::array<Vec4d, 3> kTints{{{0.9, 0.2, 0.1, 0.6}, {0.1, 0.7, 0.2, 0.6}, {0.1, 0.3, 0.9, 0.6}}};

Mat4d view() { return perspective(32, 1, 1, 20) * look_at({3, 2.5, 5}, {}, {0, 1, 0}); }

void blend_in_order() {
    set_view(view());
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glBegin(GL_QUADS);
    for (size_t i = 0; i < kPanes.size(); ++i) {
        glColor4d(kTints[i].x, kTints[i].y, kTints[i].z, kTints[i].w);
        for (const Point3& corner : kPanes[i]) glVertex3d(corner.x, corner.y, corner.z);
    }
    glEnd();
    glDisable(GL_BLEND);
}

void resolve_by_abuffer(int side) {
    Scene scene{side, side};
    for (const Outline& pane : kPanes) {
        scene.add(pane, view());
        scene.polygons.back().opaque = false;
    }
    const ABuffer buffer(scene);

    set_view(orthographic({0, double(side), 0, double(side), -1, 1}));
    glBegin(GL_POINTS);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            if (buffer.fragments(x, y).empty()) continue;
            set_colour(buffer.colour(x, y, kTints, kWhite));
            glVertex2d(x + 0.5, y + 0.5);
        }
    }
    glEnd();
}

void display() {
    panel(0, 2, "blended in the order drawn");
    blend_in_order();
    resolve_by_abuffer(panel(1, 2, "A-buffer"));
}

int main(int argc, char** argv) { return run(argc, argv, "Transparency", 600, 300, display); }
