// Visibility in object space, with no depth test. One BSP tree orders the polygons for two eyes; subdivision
// along polygon boundaries finds the exact visible pieces. The outlines show where each method has cut.
#include <chalk/bsp_tree.h>
#include <chalk/gl_matrices.h>
#include <chalk/visibility.h>

#include "board.h"
using namespace board;
using namespace chalk::visibility;

std::vector<Outline> crossed_beams() {
    std::vector<Outline> faces = faces_of({{-1.5, -0.4, -0.4}, {1.5, 0.4, 0.4}});
    for (Outline face : faces_of({{-0.3, -1.4, -0.6}, {0.3, 1.4, 0.6}})) {
        for (Point3& corner : face) corner = rotation(30, {0, 1, 2}) * corner;
        faces.push_back(face);
    }
    return faces;
}

const std::vector<Outline> faces = crossed_beams();
const BspTree tree(faces);

Mat4d view_from(Vec3d eye) { return perspective(36, 1, 1, 20) * look_at(eye, {}, {0, 1, 0}); }

void paint(const Piece& piece) {
    draw(GL_POLYGON, piece.outline,
         lit(piece.polygon < 6 ? kYellow : kBlue, plane_of(faces[piece.polygon]).normal()));
    draw(GL_LINE_LOOP, piece.outline, kInk);
}

void paint_tree_from(Vec3d eye) {
    set_view(view_from(eye));
    tree.back_to_front({eye.x, eye.y, eye.z, 1}, paint);
}

void display() {
    panel(0, 3, "a BSP tree");
    paint_tree_from({3, 2, 5});
    panel(1, 3, "the same tree, another eye");
    paint_tree_from({-4, 3, -3.5});

    const int side = panel(2, 3, "subdivision along boundaries");
    Scene scene{side, side};
    for (const Outline& face : faces) scene.add(face, view_from({3, 2, 5}));
    set_view(orthographic({0, double(side), 0, double(side), -2, 2}));
    for (const Piece& piece : visible_pieces(scene)) paint(piece);
}

int main(int argc, char** argv) { return run(argc, argv, "Object-space pieces", 780, 260, display); }
