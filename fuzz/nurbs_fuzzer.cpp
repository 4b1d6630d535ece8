// Gives a NURBS object any knots, control points and trimming loops, in any order of calls.
#include <GL/glu.h>

#include <algorithm>
#include <vector>

#include "numbers.h"

namespace {

class Program {
public:
    Program(const uint8_t* data, size_t size) : input_(data, std::min<size_t>(size, 400)) {
        const auto receive = reinterpret_cast<_GLUfuncptr>(+[](GLfloat*) {});
        gluNurbsCallback(nurbs_, GLU_NURBS_VERTEX, receive);
        gluNurbsCallback(nurbs_, GLU_NURBS_NORMAL, receive);
        gluNurbsProperty(nurbs_, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
        gluNurbsProperty(nurbs_, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
        gluNurbsProperty(nurbs_, GLU_U_STEP, 3);
        gluNurbsProperty(nurbs_, GLU_V_STEP, 3);
    }
    ~Program() { gluDeleteNurbsRenderer(nurbs_); }

    void run() {
        while (input_.remaining_bytes() > 0) {
            switch (between(0, 5)) {
                case 0: set_property(); break;
                case 1: load_matrices(); break;
                case 2: give_curve(GL_MAP1_COLOR_4 + between(0, 9)); break;
                case 3: give_surface(GL_MAP2_COLOR_4 + between(0, 9)); break;
                case 4: give_trimmed_surface(); break;
                default:
                    input_.PickValueInArray({gluBeginCurve, gluEndCurve, gluBeginSurface, gluEndSurface,
                                             gluBeginTrim, gluEndTrim})(nurbs_);
            }
        }
    }

private:
    struct Knots {
        int order, points;
        std::vector<GLfloat> values;
    };

    int between(int low, int high) { return input_.ConsumeIntegralInRange(low, high); }

    std::vector<GLfloat> numbers(int count) {
        std::vector<GLfloat> values(count);
        for (GLfloat& value : values) value = chalk::fuzz::awkward_number(input_);
        return values;
    }

    Knots knots() {
        const int order = between(0, 4), points = order + between(0, 2);
        if (input_.ConsumeBool()) return {order, points, numbers(order + points)};
        Knots clamped{order, points, {}};
        for (int i = 1; i <= order + points; ++i) {
            clamped.values.push_back(std::clamp(float(i - order) / (points - order + 1), 0.0F, 1.0F));
        }
        return clamped;
    }

    void set_property() {
        gluNurbsProperty(nurbs_, GLU_SAMPLING_METHOD,
                         input_.PickValueInArray({GLU_PATH_LENGTH, GLU_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE,
                                                  GLU_OBJECT_PATH_LENGTH, GLU_OBJECT_PARAMETRIC_ERROR}));
        gluNurbsProperty(nurbs_, GLU_DISPLAY_MODE, input_.PickValueInArray({GLU_FILL, GLU_OUTLINE_PATCH}));
        gluNurbsProperty(nurbs_, input_.PickValueInArray({GLU_CULLING, GLU_SAMPLING_TOLERANCE, GLU_U_STEP}),
                         numbers(1)[0]);
    }

    void load_matrices() {
        const GLint viewport[] = {0, 0, between(-1, 100), between(-1, 100)};
        const std::vector<GLfloat> matrix = numbers(16);
        gluLoadSamplingMatrices(nurbs_, matrix.data(), matrix.data(), viewport);
    }

    void give_curve(GLenum type) {
        Knots u = knots();
        gluNurbsCurve(nurbs_, u.values.size(), u.values.data(), 4, numbers(4 * u.points).data(), u.order,
                      type);
    }

    void give_surface(GLenum type) {
        Knots u = knots(), v = knots();
        gluNurbsSurface(nurbs_, u.values.size(), u.values.data(), v.values.size(), v.values.data(),
                        4 * v.points, 4, numbers(4 * u.points * v.points).data(), u.order, v.order, type);
    }

    void give_trimmed_surface() {
        gluBeginSurface(nurbs_);
        give_surface(GL_MAP2_VERTEX_3 + between(0, 1));
        for (int loops = between(0, 3); loops > 0; --loops) {
            gluBeginTrim(nurbs_);
            const GLenum type = GLU_MAP1_TRIM_2 + between(0, 1);
            const int count = between(0, 6);
            gluPwlCurve(nurbs_, count, numbers(3 * count + 1).data(), 3, type);
            if (input_.ConsumeBool()) give_curve(type);
            gluEndTrim(nurbs_);
        }
        gluEndSurface(nurbs_);
    }

    FuzzedDataProvider input_;
    GLUnurbs* nurbs_ = gluNewNurbsRenderer();
};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    Program(data, size).run();
    return 0;
}
