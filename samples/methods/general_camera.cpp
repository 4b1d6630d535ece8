// The general camera does all of the viewing here: GL only draws the finished lines. Depth cueing fades them.
#include <chalk/camera.h>
#include <chalk/depth_cue.h>
#include <chalk/gl_matrices.h>

#include "board.h"
using namespace board;

void show(int index, const char* caption, const Camera& camera) {
    panel(index, 3, caption);
    set_view(orthographic({0, 1, 0, 1, -2, 2}));
    const DepthCue cue{0.45, 1};
    for (const Outline& face : house()) {
        glBegin(GL_LINE_LOOP);
        for (const Point3& corner : camera.view(face, Viewport{})) {
            set_colour(cue.faded(kInk, kWhite, corner.z));
            glVertex2d(corner.x, corner.y);
        }
        glEnd();
    }
}

void display() {
    Camera camera{.plane_normal = {{1, 0.6, 2}},
                  .window_width = 4.8,
                  .window_height = 4.8,
                  .eye_offset = {0, 0, 6},
                  .front = 3,
                  .back = 9};
    show(0, "eye on the axis", camera);
    camera.eye_offset = {3, 0, 6};
    show(1, "eye off the axis", camera);
    camera.eye_offset = {0, 0, 6};
    camera.front = 5.2;
    show(2, "front plane through the house", camera);
}

int main(int argc, char** argv) { return run(argc, argv, "The general camera", 720, 240, display); }
