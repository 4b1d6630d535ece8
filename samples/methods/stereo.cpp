// A stereo pair, side by side and as an anaglyph for red and cyan glasses.
#include <chalk/perspective_projection.h>

#include "board.h"
using namespace board;

void draw_through(const Mat4d& projection, Vec3d colour) {
    glClear(GL_DEPTH_BUFFER_BIT);
    set_view(projection * look_at({3, 2, 5}, {}, {0, 1, 0}));
    draw_solid(house(), colour);
}

void display() {
    const StereoPair eyes = stereo_pair(symmetric_volume(40, 1, 1, 20), 0.4, 6);
    panel(0, 3, "left eye");
    draw_through(eyes.left, kYellow);
    panel(1, 3, "right eye");
    draw_through(eyes.right, kYellow);

    panel(2, 3, "anaglyph");
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    draw_through(eyes.left, kWhite);
    glColorMask(GL_FALSE, GL_TRUE, GL_TRUE, GL_TRUE);
    draw_through(eyes.right, kWhite);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

int main(int argc, char** argv) { return run(argc, argv, "Stereo", 720, 240, display); }
