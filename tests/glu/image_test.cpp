#include <GL/glu.h>

#include <array>

#include "support/canvas.h"

namespace chalk::test {
namespace {

using Bytes = std::vector<GLubyte>;

class GluImage : public testing::Test {
protected:
    GluImage() {
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glPixelStorei(GL_PACK_ALIGNMENT, 1);
    }

    static Bytes scaled(const Bytes& grey, int width, int height, int new_width, int new_height) {
        Bytes out(size_t(new_width) * new_height);
        EXPECT_EQ(gluScaleImage(GL_LUMINANCE, width, height, GL_UNSIGNED_BYTE, grey.data(), new_width,
                                new_height, GL_UNSIGNED_BYTE, out.data()),
                  0);
        return out;
    }

    static GLint build(const Bytes& grey, int width, int height) {
        return gluBuild2DMipmaps(GL_TEXTURE_2D, GL_LUMINANCE, width, height, GL_LUMINANCE, GL_UNSIGNED_BYTE,
                                 grey.data());
    }

    static GLint level_size(GLenum side, int level, GLenum target = GL_TEXTURE_2D) {
        GLint size = 0;
        glGetTexLevelParameteriv(target, level, side, &size);
        return size;
    }

    static Bytes texels(int level, int count, GLenum target = GL_TEXTURE_2D) {
        Bytes out(count);
        glGetTexImage(target, level, GL_RED, GL_UNSIGNED_BYTE, out.data());
        return out;
    }

    Canvas canvas;
};

TEST_F(GluImage, ShrinkingAveragesWhatEachPixelCovers) {
    EXPECT_EQ(scaled({0, 20, 100, 100, 40, 60, 200, 200}, 4, 2, 2, 1), (Bytes{30, 150}));
    EXPECT_EQ(scaled({0, 90, 180}, 3, 1, 2, 1), (Bytes{30, 150}));
}

TEST_F(GluImage, GrowingInterpolates) { EXPECT_EQ(scaled({0, 200}, 2, 1, 4, 1), (Bytes{50, 50, 150, 150})); }

TEST_F(GluImage, ScalingFollowsTheStoreModes) {
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    EXPECT_EQ(scaled({9, 9, 9, 9, 1, 2, 9, 3, 4}, 2, 2, 2, 2), (Bytes{1, 2, 3, 4}));
}

TEST_F(GluImage, ScalingConvertsBetweenTypes) {
    const GLushort magenta = 0xF81F;
    std::array<GLfloat, 3> rgb{};
    EXPECT_EQ(gluScaleImage(GL_RGB, 1, 1, GL_UNSIGNED_SHORT_5_6_5, &magenta, 1, 1, GL_FLOAT, rgb.data()), 0);
    EXPECT_EQ(rgb, (std::array{1.0F, 0.0F, 1.0F}));
    GLuint packed = 0;
    const GLfloat rgba[] = {1, 0, 2, 0.2F};
    EXPECT_EQ(gluScaleImage(GL_RGBA, 1, 1, GL_FLOAT, rgba, 1, 1, GL_UNSIGNED_INT_8_8_8_8_REV, &packed), 0);
    EXPECT_EQ(packed, 0x33FF00FF);
}

TEST_F(GluImage, AColumnOrARowHasEveryLevel) {
    for (const auto [width, height] : {std::array{1, 4}, {4, 1}}) {
        ASSERT_EQ(build({0, 40, 100, 180}, width, height), 0);
        EXPECT_EQ(texels(1, 2), (Bytes{20, 140}));
        EXPECT_EQ(texels(2, 1), Bytes{80});
    }
}

TEST_F(GluImage, OddSizesGoToTheNearestPowerOfTwo) {
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    ASSERT_EQ(build(Bytes(size_t{8} * 6, 77), 5, 6), 0);
    EXPECT_EQ(level_size(GL_TEXTURE_WIDTH, 0), 4);
    EXPECT_EQ(level_size(GL_TEXTURE_HEIGHT, 0), 8);
    EXPECT_EQ(texels(1, 8), Bytes(8, 77));
    GLint alignment = 0;
    glGetIntegerv(GL_UNPACK_ALIGNMENT, &alignment);
    EXPECT_EQ(alignment, 8);
}

TEST_F(GluImage, AnImageTooLargeForATextureIsShrunk) {
    GLint limit = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &limit);
    ASSERT_EQ(build(Bytes(size_t{4} * limit), 4 * limit, 1), 0);
    EXPECT_EQ(level_size(GL_TEXTURE_WIDTH, 0), limit);
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

TEST_F(GluImage, LinesAndVolumesHaveMipmapsToo) {
    const Bytes grey{0, 10, 20, 30, 40, 50, 60, 110};
    const GLenum format = GL_LUMINANCE, type = GL_UNSIGNED_BYTE;
    ASSERT_EQ(gluBuild1DMipmaps(GL_TEXTURE_1D, format, 8, format, type, grey.data()), 0);
    EXPECT_EQ(texels(2, 2, GL_TEXTURE_1D), (Bytes{15, 65}));
    ASSERT_EQ(gluBuild3DMipmaps(GL_TEXTURE_3D, format, 2, 2, 2, format, type, grey.data()), 0);
    EXPECT_EQ(texels(1, 1, GL_TEXTURE_3D), Bytes{40});
}

TEST_F(GluImage, OnlyTheLevelsAskedForAreLoaded) {
    const Bytes grey(64, 5);
    const auto build_levels = [&](int level, int base, int max) {
        return gluBuild2DMipmapLevels(GL_TEXTURE_2D, GL_LUMINANCE, 8, 8, GL_LUMINANCE, GL_UNSIGNED_BYTE,
                                      level, base, max, grey.data());
    };
    EXPECT_EQ(build_levels(2, 1, 3), GLU_INVALID_VALUE);
    EXPECT_EQ(build_levels(1, 2, 5), GLU_INVALID_VALUE);
    ASSERT_EQ(build_levels(1, 2, 3), 0);
    const std::array widths{0, 0, 4, 2, 0};
    for (int level = 0; level < 5; ++level) EXPECT_EQ(level_size(GL_TEXTURE_WIDTH, level), widths[level]);
}

TEST_F(GluImage, BadImagesAreRefused) {
    Bytes pixel(4);
    const auto scale = [&](GLenum format, int width, GLenum type) {
        return gluScaleImage(format, width, 1, type, pixel.data(), 1, 1, type, pixel.data());
    };
    EXPECT_EQ(scale(GL_RGB, -1, GL_BYTE), GLU_INVALID_VALUE);
    EXPECT_EQ(scale(GL_RGB8, 1, GL_BYTE), GLU_INVALID_ENUM);
    EXPECT_EQ(scale(GL_RGB, 1, GL_DOUBLE), GLU_INVALID_ENUM);
    EXPECT_EQ(scale(GL_RGBA, 1, GL_UNSIGNED_SHORT_5_6_5), GLU_INVALID_OPERATION);
    EXPECT_EQ(build(pixel, 0, 1), GLU_INVALID_VALUE);
    EXPECT_EQ(build({}, 4, 4), GLU_INVALID_VALUE);
}

}  // namespace
}  // namespace chalk::test
