// NaN, infinite and huge coordinates, widths, zooms, viewports and scissors.
#include "capped.h"

namespace chalk::test {
namespace {

using Numbers = Capped;

constexpr float kWild[] = {NAN, INFINITY, -INFINITY, 3e38F, -3e38F, 0x1p31F, -0x1p31F, 1e-42F, 0};
constexpr float kHuge[] = {1e4F, 1e6F, 1e9F, 1e18F, 1e30F};

void draw(GLenum mode, std::initializer_list<std::array<float, 2>> corners) {
    glBegin(mode);
    for (const auto& [x, y] : corners) glVertex2f(x, y);
    glEnd();
}

void draw_every_primitive(int coordinate, float wild) {
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; ++mode) {
        for (int spoilt = 0; spoilt <= 4; ++spoilt) {
            std::array<float, 4> corners[] = {{0, 0, 0, 1}, {60, 5, 0, 1}, {55, 60, 0, 1}, {3, 50, 0, 1}};
            glBegin(mode);
            for (int i = 0; i < 4; ++i) {
                if (i == spoilt || spoilt == 4) corners[i][coordinate] = wild;
                glTexCoord4fv(corners[i].data());
                glNormal3fv(corners[i].data());
                glVertex4fv(corners[i].data());
            }
            glEnd();
        }
    }
}

TEST_F(Numbers, WildVerticesStayInsideTheScissorBox) {
    const Rect box{8, 8, 24, 24};
    const Rgba texels[16] = {kWhite, kRed, kGreen};
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glScissor(box.x0, box.y0, box.width(), box.height());
    for (const GLenum also : {GL_SCISSOR_TEST, GL_TEXTURE_2D, GL_LIGHTING, GL_FOG, GL_LINE_STIPPLE,
                              GL_LINE_SMOOTH, GL_POLYGON_SMOOTH, GL_POINT_SMOOTH}) {
        glEnable(also);
        for (const GLenum mode : {GL_FILL, GL_LINE}) {
            glPolygonMode(GL_FRONT_AND_BACK, mode);
            for (int coordinate = 0; coordinate < 4; ++coordinate) {
                for (const float wild : kWild) draw_every_primitive(coordinate, wild);
            }
        }
    }
    EXPECT_EQ(canvas.ink_bounds(), box);
}

TEST_F(Numbers, ANanDropsOnlyItsOwnPrimitive) {
    draw(GL_QUADS, {{NAN, 0}, {9, NAN}, {NAN, 9}, {0, NAN}, {1, 2}, {5, 2}, {5, 7}, {1, 7}});
    draw(GL_LINES, {{NAN, 20}, {40, 20}});
    draw(GL_POINTS, {{30, NAN}});
    EXPECT_EQ(canvas.ink_bounds(), (Rect{1, 2, 5, 7}));
}

TEST_F(Numbers, ANanMatrixDrawsNothing) {
    glPushMatrix();
    glRotatef(NAN, 0, 0, 1);
    canvas.fill();
    glPopMatrix();
    EXPECT_EQ(take_ink(), 0);
}

TEST_F(Numbers, AHugeTriangleCoversTheWindow) {
    for (const float far : kHuge) {
        draw(GL_TRIANGLES, {{-far, -far}, {far, -far}, {0, far}});
        EXPECT_EQ(take_ink(), kPixels) << far;
    }
}

TEST_F(Numbers, AHugeRectangleKeepsItsNearEdge) {
    for (const float far : kHuge) {
        glRectf(16, -far, far, far);
        EXPECT_EQ(take_ink(), (kSide - 16) * kSide) << far;
    }
}

TEST_F(Numbers, AHugeLineCrossesTheWindow) {
    for (const float far : kHuge) {
        draw(GL_LINES, {{-far, 20.5}, {far, 20.5}});
        EXPECT_EQ(canvas.ink_bounds(), (Rect{0, 20, kSide, 21})) << far;
        EXPECT_EQ(take_ink(), kSide) << far;
    }
}

TEST_F(Numbers, HugeWidthsAreHeldToTheWidest) {
    for (const bool is_smooth : {false, true}) {
        for (const GLenum smoothing : {GL_POINT_SMOOTH, GL_LINE_SMOOTH})
            (is_smooth ? glEnable : glDisable)(smoothing);
        for (const float width : {1e4F, 3e38F, INFINITY}) {
            glPointSize(width);
            draw(GL_POINTS, {{32, 32}});
            EXPECT_EQ(take_ink(), kPixels) << width;
            glLineWidth(width);
            draw(GL_LINES, {{-10, 32}, {80, 32}});
            EXPECT_EQ(take_ink(), kPixels) << width;
        }
    }
}

TEST_F(Numbers, WidthsThatAreNotPositiveAreRefused) {
    for (const float width : {NAN, -INFINITY, -1.0F, 0.0F}) {
        for (const auto set : {glPointSize, glLineWidth}) {
            set(width);
            EXPECT_EQ(glGetError(), GL_INVALID_VALUE) << width;
        }
    }
    EXPECT_EQ(integer(GL_POINT_SIZE), 1);
    EXPECT_EQ(integer(GL_LINE_WIDTH), 1);
}

TEST_F(Numbers, AHugeZoomShowsTheFirstPixel) {
    const Rgba image[] = {kGreen, kRed, kRed, kRed};
    glWindowPos2i(0, 0);
    for (const float zoom : kHuge) {
        glPixelZoom(zoom, zoom);
        glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, image);
        glCopyPixels(0, 0, INT_MAX, INT_MAX, GL_COLOR);
        EXPECT_THAT(canvas.pixels(), testing::Each(kGreen)) << zoom;
        Canvas::clear();
    }
}

TEST_F(Numbers, WildZoomsAndRasterPositionsStayInsideTheScissorBox) {
    const Rgba image[] = {kWhite, kWhite, kWhite, kWhite};
    const Rect box{8, 8, 24, 24};
    glScissor(box.x0, box.y0, box.width(), box.height());
    glEnable(GL_SCISSOR_TEST);
    for (const float position : kWild) {
        for (const float zoom : kWild) {
            glWindowPos2f(position, position);
            glPixelZoom(zoom, zoom);
            glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, image);
            glCopyPixels(INT_MIN, 0, INT_MAX, INT_MAX, GL_COLOR);
            glBitmap(8, 4, zoom, zoom, zoom, position, &image[0].r);
        }
    }
    EXPECT_EQ(canvas.ink_bounds(), box);
}

TEST_F(Numbers, AHugeViewportIsHeldToTheLargest) {
    const int largest = integer(GL_MAX_VIEWPORT_DIMS);
    glViewport(0, 0, INT_MAX, INT_MAX);
    const float pixel = float(kSide) / largest;
    glRectf(0, 0, 5 * pixel, 7 * pixel);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{0, 0, 5, 7}));
}

TEST_F(Numbers, AViewportThatIsFarAwayOrEmptyShowsNothing) {
    for (const auto& [corner, side] : {std::pair{INT_MAX, INT_MAX}, {INT_MIN, 100}, {1 << 20, 100}, {5, 0}}) {
        glViewport(corner, corner, side, side);
        canvas.fill();
        draw(GL_LINES, {{0, 0}, {kSide, kSide}});
        EXPECT_EQ(take_ink(), 0) << corner;
    }
}

TEST_F(Numbers, ScissorBoxesDoNotOverflow) {
    glEnable(GL_SCISSOR_TEST);
    const std::array<int, 3> corners_sides_and_inks[] = {{0, INT_MAX, kPixels},     {60, INT_MAX, 16},
                                                         {INT_MAX, INT_MAX, 0},     {INT_MIN, INT_MAX, 0},
                                                         {3 - INT_MAX, INT_MAX, 9}, {5, 0, 0}};
    for (const auto& [corner, side, ink] : corners_sides_and_inks) {
        glScissor(corner, corner, side, side);
        canvas.fill();
        EXPECT_EQ(take_ink(), ink) << corner;
    }
}

TEST_F(Numbers, NegativeSizesAreRefused) {
    for (const auto set : {glViewport, glScissor}) {
        set(1, 1, INT_MIN, 5);
        EXPECT_EQ(glGetError(), GL_INVALID_VALUE);
    }
    EXPECT_EQ(integer(GL_VIEWPORT), 0);
    EXPECT_EQ(integer(GL_SCISSOR_BOX), 0);
}

}  // namespace
}  // namespace chalk::test
