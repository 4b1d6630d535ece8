#include "visibility/face_grid.h"

namespace chalk::visibility {
namespace {

/// About the size of a face, so that each is in a few cells. A small scene needs only one cell.
int cell_size_for(const std::vector<Face>& faces, const Rect& window) {
    const int window_size = std::max(window.width(), window.height());
    if (faces.size() <= 64) return window_size + 1;
    double sum_of_squares = 0;
    for (const Face& face : faces) {
        const double size = (face.pixels.width() + face.pixels.height()) / 2.0;
        sum_of_squares += size * size;
    }
    return std::max(int(std::sqrt(sum_of_squares / double(faces.size()))), window_size / 512 + 1);
}

}  // namespace

FaceGrid::FaceGrid(const std::vector<Face>& faces, const Rect& window)
    : cell_size_(cell_size_for(faces, window)),
      columns_(window.width() / cell_size_ + 1),
      cells_(size_t(columns_) * (window.height() / cell_size_ + 1)) {
    for (int index = 0; index < std::ssize(faces); ++index) {
        for_each_cell(faces[index].pixels, [index](Cell& cell) { cell.push_back(index); });
    }
}

}  // namespace chalk::visibility
