#include <numbers>

#include "glu/callbacks.h"
#include "support/canvas.h"

namespace chalk::test {

class Quadric : public ErrorTest {
protected:
    Quadric() {
        gluQuadricCallback(quadric, GLU_ERROR, error_callback());
        glTranslated(32, 32, 0);
        glScaled(30, 30, 0.5);
    }
    ~Quadric() override { gluDeleteQuadric(quadric); }

    static constexpr double kCircleArea = std::numbers::pi * 30 * 30;
    Canvas canvas;
    GLUquadric* quadric = gluNewQuadric();
};

TEST_F(Quadric, SphereFillsItsCircle) {
    gluSphere(quadric, 1, 100, 100);
    EXPECT_NEAR(canvas.ink(), kCircleArea, 20);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{2, 2, 62, 62}));
}

TEST_F(Quadric, PartialDiskSweepsClockwiseFromTheYAxis) {
    gluPartialDisk(quadric, 0.5, 1, 50, 2, 0, 90);
    EXPECT_NEAR(canvas.ink(), kCircleArea * 0.75 / 4, 8);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{32, 32, 62, 62}));
}

TEST_F(Quadric, OrientationDecidesWhichSideIsTheFront) {
    glEnable(GL_CULL_FACE);
    gluQuadricOrientation(quadric, GLU_INSIDE);
    gluCylinder(quadric, 1, 0, 1, 100, 3);
    gluDisk(quadric, 0, 1, 100, 3);
    EXPECT_EQ(canvas.ink(), 0);
    gluQuadricOrientation(quadric, GLU_OUTSIDE);
    gluCylinder(quadric, 1, 0, 1, 100, 3);
    EXPECT_NEAR(canvas.ink(), kCircleArea, 20);
}

TEST_F(Quadric, BadArgumentsAreReportedAndDrawNothing) {
    gluSphere(quadric, -1, 8, 8);
    gluSphere(quadric, 1, 1, 8);
    gluCylinder(quadric, 1, 0, 1, 8, 0);
    gluDisk(quadric, 2, 1, 8, 1);
    EXPECT_EQ(take_errors(), Errors(4, GLU_INVALID_VALUE));
    gluQuadricDrawStyle(quadric, GL_LINE);
    gluQuadricNormals(quadric, GL_SMOOTH);
    gluQuadricOrientation(quadric, GL_CW);
    EXPECT_EQ(take_errors(), Errors(3, GLU_INVALID_ENUM));
    gluSphere(nullptr, 1, 8, 8);
    EXPECT_EQ(canvas.ink(), 0);
}

TEST_F(Quadric, AnyNumberOfSlicesIsDrawnAtOnce) {
    gluSphere(quadric, 1, INT_MAX, INT_MAX);
    EXPECT_NEAR(canvas.ink(), kCircleArea, 20);
}

}  // namespace chalk::test
