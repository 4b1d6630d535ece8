// The library's clippers beside the renderer's, which feedback mode lays open.
#include "chalk/camera.h"
#include "chalk/clip.h"
#include "support/canvas.h"
#include "support/geometry.h"

namespace chalk::test {
namespace {

constexpr int kSide = 64;

/// Floats, as the renderer takes them. About a fifth have a negative w.
std::vector<Vec4d> random_vertices(Random& random, int count) {
    std::vector<Vec4d> vertices(count);
    for (Vec4d& vertex : vertices) {
        const auto [x, y, z] = random.vector(2);
        vertex = vector_cast<double>(vector_cast<float>(Vec4d{x, y, z, random.number(-0.7, 3)}));
    }
    return vertices;
}

/// The lines or polygons that reach the window.
std::vector<Outline> fed_back(GLenum mode, const std::vector<Vec4d>& vertices) {
    std::array<GLfloat, 256> buffer{};
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFeedbackBuffer(buffer.size(), GL_3D, buffer.data());
    glRenderMode(GL_FEEDBACK);
    glBegin(mode);
    for (const Vec4d& v : vertices) glVertex4d(v.x, v.y, v.z, v.w);
    glEnd();
    const int size = glRenderMode(GL_RENDER);

    std::vector<Outline> primitives;
    for (int i = 0; i < size;) {
        const bool is_polygon = buffer[i++] == GL_POLYGON_TOKEN;
        for (Point3& corner : primitives.emplace_back(is_polygon ? size_t(buffer[i++]) : 2)) {
            corner = {buffer[i], buffer[i + 1], buffer[i + 2]};
            i += 3;
        }
    }
    return primitives;
}

Point3 in_window(const Vec4d& clip) { return viewport_mapping({0, 0, kSide, kSide}) * divided_by_w(clip); }

}  // namespace

TEST(PipelineClipping, KeepsWhatLiangBarskyKeeps) {
    const Canvas canvas(kSide, kSide);
    Random random;
    for (int i = 0; i < 1000; ++i) {
        const std::vector<Vec4d> ends = random_vertices(random, 2);
        const std::vector<Outline> lines = fed_back(GL_LINES, ends);
        const auto expected = liang_barsky({ends[0], ends[1]});
        ASSERT_EQ(lines.size(), expected ? 1 : 0) << "case " << i;
        if (!expected) continue;
        ASSERT_LT(difference(lines[0][0], in_window(expected->from)), 0.01) << "case " << i;
        ASSERT_LT(difference(lines[0][1], in_window(expected->to)), 0.01) << "case " << i;
    }
}

TEST(PipelineClipping, KeepsWhatSutherlandHodgmanKeeps) {
    const Canvas canvas(kSide, kSide);
    const Plane user_plane{1, 2, -1, 0.5};
    const std::array<GLdouble, 4> equation{user_plane.a, user_plane.b, user_plane.c, user_plane.d};
    glClipPlane(GL_CLIP_PLANE0, equation.data());
    glEnable(GL_CLIP_PLANE0);
    Random random;
    for (int i = 0; i < 1000; ++i) {
        const std::vector<Vec4d> triangle = random_vertices(random, 3);
        Outline expected;
        for (const Vec4d& corner : sutherland_hodgman(sutherland_hodgman(triangle, {&user_plane, 1}))) {
            expected.push_back(in_window(corner));
        }
        double area = 0;
        for (const Outline& polygon : fed_back(GL_TRIANGLES, triangle)) area += area_vector(polygon).z;
        // The perimeter is under 4 sides, and each corner is rounded to 1/256 of a pixel.
        ASSERT_NEAR(area, area_vector(expected).z, 4.0 * kSide / 256) << "case " << i;
    }
}

}  // namespace chalk::test
