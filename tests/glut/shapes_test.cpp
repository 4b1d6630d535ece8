#include "support/canvas.h"

#include <GL/freeglut.h>
#include <rapidcheck/gtest.h>

#include <climits>
#include <functional>
#include <numbers>

#include "chalk/vector.h"

namespace chalk::test {
namespace {

struct TracedVertex {
    Vec3d position;
    Vec3d texture;  ///< Or the normal, after `trace_normals`.
};
using TracedPrimitive = std::vector<TracedVertex>;

/// Reads shapes back through feedback mode, in their own coordinates.
class Shapes : public ::testing::Test {
protected:
    static constexpr double kReach = 8;

    Shapes() {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glOrtho(-kReach, kReach, -kReach, kReach, kReach, -kReach);
        glMatrixMode(GL_MODELVIEW);
        // Texture coordinates need not be worked out unless there is a texture.
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &kWhite);
        glEnable(GL_TEXTURE_2D);
    }

    static void trace_normals() {
        for (int axis = 0; axis < 3; ++axis) {
            glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
            glEnable(GL_TEXTURE_GEN_S + axis);
        }
    }

    static std::vector<TracedPrimitive> trace(const std::function<void()>& draw) {
        static std::vector<GLfloat> buffer(1 << 19);
        glFeedbackBuffer(GLsizei(buffer.size()), GL_3D_COLOR_TEXTURE, buffer.data());
        glRenderMode(GL_FEEDBACK);
        draw();
        const GLint used = glRenderMode(GL_RENDER);
        EXPECT_GE(used, 0);

        std::vector<TracedPrimitive> primitives;
        for (const GLfloat* at = buffer.data(); at < buffer.data() + used;) {
            const int corners = *at++ == GL_POLYGON_TOKEN ? int(*at++) : 2;
            TracedPrimitive& primitive = primitives.emplace_back();
            for (int i = 0; i < corners; ++i, at += 11) {
                const Vec3d in_cube{at[0] / 32 - 1, at[1] / 32 - 1, at[2] * 2 - 1};
                primitive.push_back({kReach * in_cube, {at[7], at[8], at[9]}});
            }
        }
        return primitives;
    }

    static Vec3d area_vector(const TracedPrimitive& t) {
        return cross(t[1].position - t[0].position, t[2].position - t[0].position) / 2.0;
    }

    /// By the divergence theorem, so it is right only for a closed surface that winds counterclockwise.
    static double volume(const std::function<void()>& draw) {
        double sum = 0;
        for (const TracedPrimitive& t : trace(draw)) sum += dot(t[0].position, area_vector(t)) / 3;
        return sum;
    }

    Canvas canvas_;
    double offset_[3] = {1, 2, 3};
};

TEST_F(Shapes, PolyhedraEncloseTheirTextbookVolumes) {
    const double root5 = std::sqrt(5.0), tetrahedron = 8 / (9 * std::sqrt(3.0));
    EXPECT_NEAR(volume([] { glutSolidCube(3); }), 27, 1e-3);
    EXPECT_NEAR(volume(glutSolidTetrahedron), tetrahedron, 1e-4);
    EXPECT_NEAR(volume(glutSolidOctahedron), 4.0 / 3, 1e-4);
    EXPECT_NEAR(volume(glutSolidDodecahedron), 10 + 2 * root5, 1e-3);
    EXPECT_NEAR(volume(glutSolidIcosahedron), 2 * std::sqrt(10 + 2 * root5) / 3, 1e-4);
    EXPECT_NEAR(volume(glutSolidRhombicDodecahedron), 2, 1e-4);
    // Each level keeps half of the volume.
    EXPECT_NEAR(volume([&] { glutSolidSierpinskiSponge(2, offset_, 3); }), 27 * tetrahedron / 4, 1e-3);
}

TEST_F(Shapes, RoundSolidsApproachTheirTextbookVolumes) {
    using std::numbers::pi;
    EXPECT_NEAR(volume([] { glutSolidSphere(2, 64, 48); }) / (4 * pi * 8 / 3), 1, 0.005);
    EXPECT_NEAR(volume([] { glutSolidCone(2, 3, 64, 3); }) / (pi * 4), 1, 0.005);
    EXPECT_NEAR(volume([] { glutSolidCylinder(2, 3, 64, 3); }) / (pi * 12), 1, 0.005);
    EXPECT_NEAR(volume([] { glutSolidTorus(1, 3, 64, 64); }) / (6 * pi * pi), 1, 0.005);
}

TEST_F(Shapes, NormalsPointOutwardsAndOnlyTheTeaSetWindsClockwise) {
    trace_normals();
    const auto share_facing_out = [](const std::function<void()>& draw) {
        double agreeing = 0, total = 0;
        for (const TracedPrimitive& triangle : trace(draw)) {
            const Vec3d area = area_vector(triangle);
            for (const TracedVertex& corner : triangle) {
                total += length(area);
                if (dot(corner.texture, area) > 0) agreeing += length(area);
            }
        }
        return agreeing / total;
    };
    for (void (*draw)() :
         {glutSolidTetrahedron, glutSolidOctahedron, glutSolidDodecahedron, glutSolidIcosahedron,
          glutSolidRhombicDodecahedron, +[] { glutSolidCube(1); }, +[] { glutSolidCone(1, 2, 9, 3); },
          +[] { glutSolidCylinder(1, 2, 9, 3); }, +[] { glutSolidTorus(1, 3, 7, 9); }}) {
        EXPECT_NEAR(share_facing_out(draw), 1, 1e-5);
    }
    for (const auto draw : {glutSolidTeapot, glutSolidTeacup, glutSolidTeaspoon}) {
        EXPECT_LT(share_facing_out([draw] { draw(4); }), 0.001);
    }
}

RC_GTEST_FIXTURE_PROP(Shapes, ASphereLiesAtItsRadiusWithUnitNormals, (bool wire)) {
    const int slices = *rc::gen::inRange(3, 12), stacks = *rc::gen::inRange(2, 12);
    const double radius = *rc::gen::inRange(1, 70) / 10.0;
    trace_normals();
    const auto primitives = trace([&] { (wire ? glutWireSphere : glutSolidSphere)(radius, slices, stacks); });
    RC_ASSERT(int(primitives.size()) >= slices * (2 * stacks - 2));
    for (const TracedPrimitive& primitive : primitives) {
        for (const TracedVertex& v : primitive) {
            RC_ASSERT(std::abs(length(v.texture) - 1) < 1e-4);
            RC_ASSERT(length(v.position - radius * v.texture) < 1e-4);
        }
    }
}

TEST_F(Shapes, WireFramesHaveFreeglutsLines) {
    EXPECT_EQ(trace([] { glutWireCube(1); }).size(), 6 * 4);
    EXPECT_EQ(trace(glutWireDodecahedron).size(), 12 * 5);
    EXPECT_EQ(trace([&] { glutWireSierpinskiSponge(1, offset_, 1); }).size(), 4 * 4 * 3);
    EXPECT_EQ(trace([] { glutWireSphere(1, 7, 5); }).size(), 7 * 5 + 7 * 4);
    EXPECT_EQ(trace([] { glutWireCone(1, 2, 7, 5); }).size(), 7 + 7 * 5);
    EXPECT_EQ(trace([] { glutWireCylinder(1, 2, 7, 5); }).size(), 7 + 7 * 6);
    EXPECT_EQ(trace([] { glutWireTorus(1, 2, 7, 5); }).size(), 2 * 7 * 5);
    EXPECT_EQ(trace([] { glutWireTeapot(1); }).size(), 32 * 2 * 10 * 9);
    EXPECT_EQ(trace([] { glutWireTeacup(1); }).size(), 26 * 2 * 10 * 9);
    EXPECT_EQ(trace([] { glutWireTeaspoon(1); }).size(), 16 * 2 * 10 * 9);
}

TEST_F(Shapes, TheTeapotHasNewellsProportionsAndAWholeTextureOnEachPatch) {
    Vec3d low, high;
    double highest_coordinate = 0;
    for (const TracedPrimitive& triangle : trace([] { glutSolidTeapot(2); })) {
        for (const auto& [p, texture] : triangle) {
            low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
            high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
            highest_coordinate = std::max({highest_coordinate, texture.x, texture.y});
        }
    }
    EXPECT_LT(length(low - Vec3d{-3, -1.575, -2}), 0.01);
    EXPECT_LT(length(high - Vec3d{3.43, 1.575, 2}), 0.01);
    EXPECT_EQ(highest_coordinate, 1);
}

TEST_F(Shapes, OtherShapesTakeTheCurrentTextureCoordinates) {
    glTexCoord2f(0.25f, 0.5f);
    EXPECT_EQ(trace([] { glutSolidCube(1); }).at(0)[0].texture, (Vec3d{0.25, 0.5, 0}));
}

TEST_F(Shapes, TheProgramsOwnArraysAreNeitherReadNorLost) {
    GLuint buffers[2];
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glEnableClientState(GL_COLOR_ARRAY);
    glEnableClientState(GL_VERTEX_ARRAY);
    glColor3f(0, 1, 0);
    glutSolidCube(8);

    EXPECT_EQ(canvas_.at(32, 32), kGreen);
    EXPECT_EQ(canvas_.ink_bounds(), Rect::sized(16, 16, 32, 32));
    GLint bound = 0;
    glGetIntegerv(GL_ARRAY_BUFFER_BINDING, &bound);
    EXPECT_EQ(GLuint(bound), buffers[0]);
    EXPECT_TRUE(glIsEnabled(GL_COLOR_ARRAY));
    EXPECT_FALSE(glIsEnabled(GL_VERTEX_ARRAY)) << "freeglut leaves it off";
    EXPECT_EQ(glGetError(), GLenum(GL_NO_ERROR));
}

TEST_F(Shapes, TheCurrentNormalSurvives) {
    glNormal3f(1, 2, 3);
    glutSolidSphere(1, 8, 8);
    GLfloat normal[3];
    glGetFloatv(GL_CURRENT_NORMAL, normal);
    EXPECT_THAT(normal, ::testing::ElementsAre(1, 2, 3));
}

TEST_F(Shapes, AListKeepsItsShapeWhileThousandsOfOthersAreDrawn) {
    glNewList(1, GL_COMPILE);
    glutSolidCube(2);
    glEndList();
    glScalef(0, 0, 0);
    for (int size = 1; size < 12000; ++size) glutSolidCube(size);
    glLoadIdentity();
    EXPECT_NEAR(volume([] { glCallList(1); }), 8, 1e-3);
    EXPECT_NEAR(volume([] { glutSolidCube(1); }), 1, 1e-3);
}

TEST_F(Shapes, SenselessArgumentsDrawNothing) {
    ::testing::internal::CaptureStderr();
    for (const int count : {INT_MIN, -1, 0, INT_MAX}) {
        glutSolidSphere(1, count, 8);
        glutWireSphere(1, 8, count);
        glutSolidCone(1, 1, count, count);
        glutWireCylinder(1, 1, 8, count);
        glutSolidTorus(1, 2, count, 8);
        glutSolidSierpinskiSponge(count, count == 0 ? nullptr : offset_, 1);
    }
    glutSolidCube(NAN);
    glutSolidTeapot(INFINITY);
    EXPECT_THAT(::testing::internal::GetCapturedStderr(),
                ::testing::HasSubstr("ChalkGL: glutSolidSphere drew nothing"));
    EXPECT_EQ(canvas_.ink(), 0);
    EXPECT_EQ(glGetError(), GLenum(GL_NO_ERROR));
}

TEST_F(Shapes, WithNoContextTheyDrawNothing) {
    OSMesaMakeCurrent(nullptr, nullptr, GL_UNSIGNED_BYTE, 0, 0);
    glutSolidTeapot(2);
    glutWireSphere(2, 8, 8);
    canvas_.make_current();
    EXPECT_EQ(canvas_.ink(), 0);
}

}  // namespace
}  // namespace chalk::test
