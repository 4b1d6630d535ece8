// Images and bitmaps, in and out.
#include "support/random_scene.h"

namespace chalk::test {
namespace {

template <typename T>
Rgba drawn_from(GLenum format, GLenum type, const std::vector<T>& data) {
    const Canvas canvas(1, 1);
    glDrawPixels(1, 1, format, type, data.data());
    return canvas.at(0, 0);
}

TEST(Pixels, FormatsPutEachComponentInItsChannel) {
    using Bytes = std::vector<GLubyte>;
    EXPECT_EQ(drawn_from(GL_BGRA, GL_UNSIGNED_BYTE, Bytes{1, 2, 3, 4}), (Rgba{3, 2, 1, 4}));
    EXPECT_EQ(drawn_from(GL_GREEN, GL_UNSIGNED_BYTE, Bytes{9}), (Rgba{0, 9, 0}));
    EXPECT_EQ(drawn_from(GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, Bytes{7, 8}), (Rgba{7, 7, 7, 8}));
    EXPECT_EQ(drawn_from(GL_RGB, GL_FLOAT, std::vector{2.0F, 0.2F, -1.0F}), (Rgba{255, 51, 0}));
    EXPECT_EQ(drawn_from(GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV, Bytes{0b01'000'111}), (Rgba{255, 0, 85}));
    EXPECT_EQ(drawn_from(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, std::vector<GLushort>{0x07E0}), kGreen);
    EXPECT_EQ(drawn_from(GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV, std::vector<GLushort>{0x801F}), kBlue);
    EXPECT_EQ(drawn_from(GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, std::vector<GLuint>{0x01020304}),
              (Rgba{1, 2, 3, 4}));
}

TEST(Pixels, SurviveARoundTripUnderRandomStoreModes) {
    Dice dice(12);
    for (int round = 0; round < 60; ++round) {
        const Canvas canvas(70, 9);
        std::vector<GLubyte> noise(size_t{70} * 9 * 4);
        for (GLubyte& byte : noise) byte = dice.below(256);
        glDrawPixels(70, 9, GL_RGB, GL_UNSIGNED_BYTE, noise.data());
        const std::vector picture(canvas.pixels().begin(), canvas.pixels().end());

        const auto set_both = [](GLenum pack, GLenum unpack, int value) {
            glPixelStorei(pack, value);
            glPixelStorei(unpack, value);
        };
        set_both(GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT, 1 << dice.below(4));
        set_both(GL_PACK_ROW_LENGTH, GL_UNPACK_ROW_LENGTH, 75 + dice.below(9));
        set_both(GL_PACK_SKIP_PIXELS, GL_UNPACK_SKIP_PIXELS, dice.below(5));
        set_both(GL_PACK_SKIP_ROWS, GL_UNPACK_SKIP_ROWS, dice.below(3));
        set_both(GL_PACK_SWAP_BYTES, GL_UNPACK_SWAP_BYTES, dice.below(2));
        const GLenum format = dice.among({GL_RGB, GL_BGR, GL_RGBA, GL_BGRA});
        const GLenum type = dice.among({GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_INT, GL_FLOAT});
        std::vector<GLubyte> memory(20000);
        glReadPixels(0, 0, 70, 9, format, type, memory.data());
        Canvas::clear();
        glDrawPixels(70, 9, format, type, memory.data());
        ASSERT_TRUE(canvas.pixels() == picture) << round;
    }
}

TEST(Pixels, RowsArePaddedToTheAlignment) {
    const Canvas canvas(1, 2);
    canvas.fill();
    std::array<GLubyte, 8> bytes{};
    glReadPixels(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, bytes.data());
    EXPECT_THAT(bytes, testing::ElementsAre(255, 255, 255, 0, 255, 255, 255, 0));
}

TEST(Pixels, OutsideTheWindowAreNotRead) {
    const Canvas canvas(1, 1);
    std::array row = {kRed, kRed, kRed};
    glReadPixels(-1, 0, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, row.data());
    EXPECT_THAT(row, testing::ElementsAre(kRed, kBlack, kRed));
}

TEST(Pixels, AreScaledBiasedAndMapped) {
    const Canvas canvas(1, 1);
    const Rgba grey{100, 100, 100};
    glPixelTransferf(GL_RED_SCALE, 2);
    glPixelTransferf(GL_BLUE_BIAS, 0.2F);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &grey);
    EXPECT_EQ(canvas.at(0, 0), (Rgba{200, 100, 151}));

    const std::array<GLfloat, 4> table = {0, 0.2F, 0.4F, 0.6F};
    const GLubyte index = 3;
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 4, table.data());
    glPixelTransferi(GL_INDEX_SHIFT, 1);
    glDrawPixels(1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, &index);
    EXPECT_EQ(canvas.at(0, 0), (Rgba{0, 102, 0, 0}));
}

TEST(Pixels, ZoomAndMirrorAboutTheRasterPosition) {
    const Canvas canvas;
    const std::array pair = {kRed, kGreen};
    glRasterPos2i(30, 20);
    glPixelZoom(-3, 5);
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, pair.data());
    EXPECT_EQ(canvas.ink_bounds(), (Rect{24, 20, 30, 25}));
    EXPECT_EQ(canvas.at(27, 22), kRed);
    EXPECT_EQ(canvas.at(26, 22), kGreen);
}

TEST(Pixels, CopyRightWhereTheAreasOverlap) {
    const Canvas canvas(4, 100);
    glRecti(0, 0, 4, 1);
    glRasterPos2i(0, 70);
    glCopyPixels(0, 0, 4, 90, GL_COLOR);
    EXPECT_EQ(canvas.ink(), 8);
    EXPECT_EQ(canvas.at(2, 70), kWhite);
}

TEST(Pixels, CanBeDepthsAndStencilValues) {
    const Canvas canvas(1, 1);
    GLfloat depth = 0.25F;
    GLint stencil = 0x1A5;
    glEnable(GL_DEPTH_TEST);
    glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_INT, &stencil);
    glPixelTransferf(GL_DEPTH_SCALE, 2);
    glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_INT, &stencil);
    EXPECT_NEAR(depth, 0.5, 1e-6);
    EXPECT_EQ(stencil, 0xA5);
}

TEST(Pixels, CanBeCopiedIntoATexture) {
    const Canvas canvas(8, 8);
    glColor3f(0, 1, 0);
    glRecti(3, 3, 4, 4);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 3, 2, 1, 0);
    std::array<Rgba, 2> texels;
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    EXPECT_THAT(texels, testing::ElementsAre(kBlack, kGreen));
}

TEST(Bitmaps, DrawTheirOnesInTheRasterColorAndMoveOn) {
    const Canvas canvas(200, 8);
    std::array<GLubyte, 12> row{};
    row[0] = 0x80;
    row[11] = 0x02;
    glColor3f(1, 0, 0);
    glRasterPos2i(52, 3);
    glColor3f(0, 1, 0);
    glBitmap(96, 1, 2, 1, 0, 2, row.data());
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glBitmap(96, 1, 2, 1, 0, 0, row.data());
    EXPECT_EQ(canvas.ink(), 4);
    for (const auto& [x, y] : {std::pair{50, 2}, {144, 2}, {57, 4}, {139, 4}})
        EXPECT_EQ(canvas.at(x, y), kRed) << x;
}

TEST(Bitmaps, AreDroppedWhileTheRasterPositionIsClipped) {
    const Canvas canvas;
    const GLubyte bits = 0xFF;
    glRasterPos2i(-1, 5);
    glBitmap(8, 1, 0, 0, 0, 0, &bits);
    EXPECT_EQ(canvas.ink(), 0);
    glWindowPos2i(-1, 5);
    glBitmap(8, 1, 0, 0, 0, 0, &bits);
    EXPECT_EQ(canvas.ink(), 7);
}

}  // namespace
}  // namespace chalk::test
