// Hidden lines, found in object space. GL draws the strokes with no depth test.
#include <chalk/gl_matrices.h>
#include <chalk/hidden_line.h>

#include "board.h"
using namespace board;
using namespace chalk::visibility;

void show(int index, const char* caption, HiddenParts hidden_parts) {
    const int side = panel(index, 2, caption);
    Scene scene{side, side};
    const Mat4d view = perspective(36, 1, 1, 20) * look_at({4, 2.5, 5}, {0, -0.3, 0}, {0, 1, 0});
    for (const Outline& face : house()) scene.add(face, view);
    for (const Outline& face : faces_of({{1.3, -1, -0.3}, {1.6, 0.7, 0}})) scene.add(face, view);

    set_view(orthographic({0, double(side), 0, double(side), -2, 2}));
    glLineStipple(1, 0x0F0F);
    for (const Stroke& stroke : hidden_line(scene).strokes) {
        if (!stroke.hidden) {
            draw(stroke.segment, kInk);
        } else if (hidden_parts == HiddenParts::dashed) {
            glEnable(GL_LINE_STIPPLE);
            draw(stroke.segment, kBlue);
            glDisable(GL_LINE_STIPPLE);
        }
    }
}

void display() {
    show(0, "removed", HiddenParts::removed);
    show(1, "dashed", HiddenParts::dashed);
}

int main(int argc, char** argv) { return run(argc, argv, "Hidden lines", 600, 300, display); }
