// A grid over the window that lists the faces near each place, so that the depth sort need not try every
// pair.
#pragma once

#include "visibility/face.h"

namespace chalk::visibility {

class FaceGrid {
public:
    using Cell = std::vector<int>;

    /// Each cell holds indices into `faces`, in rising order.
    FaceGrid(const std::vector<Face>& faces, const Rect& window);

    template <typename Visit>
    void for_each_cell(const Rect& pixels, Visit visit) {
        for (int row = pixels.y0 / cell_size_; row <= (pixels.y1 - 1) / cell_size_; ++row) {
            for (int column = pixels.x0 / cell_size_; column <= (pixels.x1 - 1) / cell_size_; ++column) {
                visit(cells_[size_t(row) * columns_ + column]);
            }
        }
    }

private:
    int cell_size_, columns_;
    std::vector<Cell> cells_;
};

}  // namespace chalk::visibility
