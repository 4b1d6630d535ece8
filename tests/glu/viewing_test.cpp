#include <GL/glu.h>

#include <array>
#include <string>

#include "support/canvas.h"

namespace chalk::test {
namespace {

using testing::DoubleNear;
using testing::Pointwise;
using GlMatrix = std::array<GLdouble, 16>;

constexpr GlMatrix kIdentity{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

GlMatrix modelview() {
    GlMatrix matrix{};
    glGetDoublev(GL_MODELVIEW_MATRIX, matrix.data());
    return matrix;
}

const GLubyte* gl_text(const char* text) { return reinterpret_cast<const GLubyte*>(text); }
std::string plain_text(const GLubyte* text) { return text ? reinterpret_cast<const char*>(text) : ""; }

TEST(Viewing, PerspectiveIsASymmetricFrustum) {
    const Canvas canvas;
    gluPerspective(90, 2, 1, 3);
    EXPECT_THAT(modelview(),
                Pointwise(DoubleNear(1e-6), GlMatrix{0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0}));
}

TEST(Viewing, LookAtPutsTheEyeAtTheOriginFacingDownZ) {
    const Canvas canvas;
    gluLookAt(5, 0, 0, 1, 0, 0, 1, 0, 7);
    EXPECT_THAT(modelview(),
                Pointwise(DoubleNear(1e-6), GlMatrix{0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -5, 1}));
}

TEST(Viewing, ImpossibleVolumesLeaveTheMatrixAlone) {
    const Canvas canvas;
    GLint viewport[] = {0, 0, 64, 64};
    gluPerspective(0, 1, 1, 2);
    gluPerspective(60, 0, 1, 2);
    gluPerspective(60, 1, 2, 2);
    gluPickMatrix(1, 1, 0, 5, viewport);
    EXPECT_EQ(modelview(), kIdentity);
}

TEST(Viewing, PickMatrixFillsTheViewWithTheRegion) {
    const Canvas canvas;
    GLint viewport[] = {0, 0, 64, 64};
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(20, 40, 8, 4, viewport);
    gluOrtho2D(0, 64, 0, 64);
    glRecti(20, 39, 30, 41);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{32, 16, 64, 48}));
}

TEST(Viewing, UnProjectUndoesProject) {
    const GlMatrix frustum{0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0};
    const GLint viewport[] = {10, 20, 200, 100};
    std::array<GLdouble, 3> p{};
    ASSERT_TRUE(gluProject(2, -1, -2, kIdentity.data(), frustum.data(), viewport, &p[0], &p[1], &p[2]));
    EXPECT_EQ(p, (std::array{160.0, 45.0, 0.75}));
    ASSERT_TRUE(
        gluUnProject(p[0], p[1], p[2], kIdentity.data(), frustum.data(), viewport, &p[0], &p[1], &p[2]));
    EXPECT_THAT(p, Pointwise(DoubleNear(1e-12), {2, -1, -2}));

    const GlMatrix singular{};
    EXPECT_FALSE(gluProject(1, 1, 0, kIdentity.data(), frustum.data(), viewport, &p[0], &p[1], &p[2]));
    EXPECT_FALSE(gluUnProject(1, 1, 0, singular.data(), frustum.data(), viewport, &p[0], &p[1], &p[2]));
}

TEST(Viewing, UnProject4TakesADepthRangeAndKeepsW) {
    const GLint viewport[] = {0, 0, 100, 100};
    std::array<GLdouble, 4> p{};
    ASSERT_TRUE(gluUnProject4(75, 0, 5, 3, kIdentity.data(), kIdentity.data(), viewport, 2, 6, &p[0], &p[1],
                              &p[2], &p[3]));
    EXPECT_EQ(p, (std::array{0.5, -1.0, 0.5, 3.0}));
}

TEST(Strings, EveryErrorHasAMessage) {
    EXPECT_EQ(plain_text(gluErrorString(GL_INVALID_ENUM)), "invalid enumerant");
    for (GLenum e = GLU_NURBS_ERROR1; e <= GLU_NURBS_ERROR37; ++e) EXPECT_NE(gluErrorString(e), nullptr);
    for (GLenum e = GLU_TESS_ERROR1; e <= GLU_TESS_ERROR6; ++e) EXPECT_NE(gluErrorString(e), nullptr);
    EXPECT_EQ(gluErrorString(GL_TRIANGLES), nullptr);
}

TEST(Strings, ExtensionsAreMatchedAsWholeWords) {
    EXPECT_EQ(plain_text(gluGetString(GLU_VERSION)), "1.3");
    EXPECT_TRUE(gluCheckExtension(gl_text("GLU_EXT_nurbs_tessellator"), gluGetString(GLU_EXTENSIONS)));
    EXPECT_FALSE(gluCheckExtension(gl_text("GL_EXT_texture"), gl_text("GL_EXT_texture3D xGL_EXT_texture")));
    EXPECT_FALSE(gluCheckExtension(gl_text("GL_EXT_texture"), nullptr));
}

}  // namespace
}  // namespace chalk::test
