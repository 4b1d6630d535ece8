// The settings of glutSetOption that change how shapes and text are drawn.
#pragma once

namespace chalk::glut {

struct DrawingOptions {
    bool visualize_normals = false;  ///< GLUT_GEOMETRY_VISUALIZE_NORMALS
    bool stroke_join_dots = false;   ///< GLUT_STROKE_FONT_DRAW_JOIN_DOTS
};

inline DrawingOptions drawing_options;

}  // namespace chalk::glut
