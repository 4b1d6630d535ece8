// A NURBS object: its settings, and the curve or surface that it is being given.
#pragma once

#include <vector>

#include "glu/nurbs/output.h"
#include "glu/nurbs/sampling.h"
#include "glu/nurbs/trim.h"

class GLUnurbs {
public:
    enum class Stage { idle, curve, surface, trim };

    struct Shape {
        std::vector<chalk::glu::Spline> maps;
        std::vector<chalk::glu::TrimLoop> trims;
        bool spoilt = false;  ///< by an error, so that it is not drawn
    };

    chalk::glu::Sampling sampling;
    bool auto_load_matrices = true;
    GLenum display_mode = GLU_FILL;
    GLenum mode = GLU_NURBS_RENDERER;
    chalk::glu::NurbsCallbacks callbacks;
    chalk::glu::Callback<GLenum> on_error;

    Stage stage = Stage::idle;
    Shape shape;
};
