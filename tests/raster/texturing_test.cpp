// Sampling and the texture functions.
#include "support/canvas.h"

namespace chalk::test {
namespace {

using Coordinates = std::array<float, 4>;

void use_texture(GLenum target, GLint filter) {
    glEnable(target);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
}

void give_image(GLenum target, int level, int width, int height, const std::vector<Rgba>& texels,
                GLint format = GL_RGBA, int border = 0) {
    glTexImage2D(target, level, format, width, height, border, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
}

Rgba sampled_at(const Canvas& canvas, const Coordinates& at) {
    glTexCoord4fv(at.data());
    canvas.fill();
    return canvas.at(1, 1);
}

Rgba grey(int level) { return {uint8_t(level), uint8_t(level), uint8_t(level)}; }

TEST(Sampling, NearestAndLinearFollowTheTexelCentres) {
    Canvas canvas(4, 4);
    give_image(GL_TEXTURE_2D, 0, 2, 2, {kRed, kGreen, kBlue, kWhite});
    use_texture(GL_TEXTURE_2D, GL_NEAREST);
    EXPECT_EQ(sampled_at(canvas, {0.49F, 0.51F, 0, 1}), kBlue);
    EXPECT_EQ(sampled_at(canvas, {1.2F, 0.2F, 0, 2}), kGreen);
    use_texture(GL_TEXTURE_2D, GL_LINEAR);
    EXPECT_EQ(sampled_at(canvas, {0.25F, 0.25F, 0, 1}), kRed);
    EXPECT_THAT(sampled_at(canvas, {0.375F, 0.5F, 0, 1}), IsAbout(Rgba{128, 64, 128}));
}

TEST(Sampling, WrapModesDecideWhatIsPastTheEdge) {
    struct Case {
        GLint wrap;
        int at_edge, well_past;
    };
    for (const auto [wrap, at_edge, well_past] : {Case{GL_REPEAT, 120, 40},
                                                  {GL_MIRRORED_REPEAT, 200, 200},
                                                  {GL_CLAMP_TO_EDGE, 200, 200},
                                                  {GL_CLAMP, 100, 100},
                                                  {GL_CLAMP_TO_BORDER, 100, 0}}) {
        Canvas canvas(4, 4);
        give_image(GL_TEXTURE_2D, 0, 3, 1, {grey(40), grey(0), grey(200)}, GL_RGB);
        use_texture(GL_TEXTURE_2D, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        EXPECT_THAT(sampled_at(canvas, {1, 0.5F, 0, 1}), IsAbout(grey(at_edge))) << wrap;
        EXPECT_THAT(sampled_at(canvas, {7.0F / 6, 0.5F, 0, 1}), IsAbout(grey(well_past))) << wrap;
    }
}

TEST(Sampling, AnImagesOwnBorderReplacesTheBorderColor) {
    Canvas canvas(4, 4);
    std::vector texels(9, kRed);
    texels[4] = kBlue;
    give_image(GL_TEXTURE_2D, 0, 3, 3, texels, GL_RGBA, 1);
    use_texture(GL_TEXTURE_2D, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    EXPECT_THAT(sampled_at(canvas, {0, 0.5F, 0, 1}), IsAbout(Rgba{128, 0, 128}));
}

TEST(Sampling, TheMipmapLevelIsTheLogarithmOfTheScale) {
    Canvas canvas(16, 16);
    for (int level = 0; level <= 4; ++level)
        give_image(GL_TEXTURE_2D, level, 16 >> level, 16 >> level, std::vector(256, grey(60 * level)));
    const auto seen_at_scale = [&](float scale) {
        glBegin(GL_TRIANGLES);
        for (const auto& [x, y] : {std::pair{0.0F, 0.0F}, {1.0F, 0.0F}, {0.0F, 1.0F}}) {
            glTexCoord2f(x * scale, y * scale);
            glVertex2f(16 * x, 16 * y);
        }
        glEnd();
        return canvas.at(2, 2);
    };
    use_texture(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR);
    EXPECT_EQ(seen_at_scale(0.5F), grey(0));
    EXPECT_EQ(seen_at_scale(4), grey(120));
    EXPECT_THAT(seen_at_scale(2.8284F), IsAbout(grey(90)));
    EXPECT_EQ(seen_at_scale(1000), grey(240));
    glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1);
    EXPECT_EQ(seen_at_scale(4), grey(180));
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 1);
    EXPECT_EQ(seen_at_scale(4), grey(60));
}

TEST(Sampling, AnIncompleteTextureIsLeftOut) {
    Canvas canvas(4, 4);
    give_image(GL_TEXTURE_2D, 0, 2, 2, std::vector(4, kRed));
    glEnable(GL_TEXTURE_2D);
    EXPECT_EQ(sampled_at(canvas, {0, 0, 0, 1}), kWhite);
    give_image(GL_TEXTURE_2D, 1, 1, 1, {kRed});
    EXPECT_EQ(sampled_at(canvas, {0, 0, 0, 1}), kRed);
}

TEST(Sampling, GeneratedMipmapsAreMeans) {
    Canvas canvas(4, 4);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    give_image(GL_TEXTURE_2D, 0, 4, 1, {grey(0), grey(100), grey(200), grey(220)});
    std::array<Rgba, 2> level;
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, level.data());
    EXPECT_THAT(level, testing::ElementsAre(grey(50), grey(210)));
}

TEST(Sampling, CubeMapsTakeTheFaceThatTheDirectionPointsAt) {
    Canvas canvas(4, 4);
    for (int face = 0; face < 6; ++face) {
        give_image(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 2, 2,
                   {grey(10 * face), grey(10 * face + 1), grey(10 * face + 2), grey(10 * face + 3)});
    }
    use_texture(GL_TEXTURE_CUBE_MAP, GL_NEAREST);
    EXPECT_EQ(sampled_at(canvas, {2, 1, -1, 1}), grey(1));
    EXPECT_EQ(sampled_at(canvas, {-2, -1, -1, 1}), grey(12));
    EXPECT_EQ(sampled_at(canvas, {1, 2, 1, 1}), grey(23));
    EXPECT_EQ(sampled_at(canvas, {-1, -2, 1, 1}), grey(30));
    EXPECT_EQ(sampled_at(canvas, {1, 1, 2, 1}), grey(41));
    EXPECT_EQ(sampled_at(canvas, {1, -1, -2, 1}), grey(52));
}

TEST(Sampling, VolumesAndRowsFilterAlongTheirOwnAxes) {
    Canvas canvas(4, 4);
    const std::array texels = {kRed, kBlue};
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    use_texture(GL_TEXTURE_1D, GL_LINEAR);
    EXPECT_EQ(sampled_at(canvas, {0.75F, 0, 0.375F, 1}), kBlue);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    use_texture(GL_TEXTURE_3D, GL_LINEAR);
    EXPECT_THAT(sampled_at(canvas, {0.75F, 0, 0.375F, 1}), IsAbout(Rgba{191, 0, 64}));
}

TEST(Sampling, DepthTexturesCompareWithR) {
    Canvas canvas(4, 4);
    const float depth = 0.4F;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    use_texture(GL_TEXTURE_2D, GL_NEAREST);
    EXPECT_EQ(sampled_at(canvas, {0, 0, 0, 1}), grey(102));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    EXPECT_EQ(sampled_at(canvas, {0, 0, 0.39F, 1}), kWhite);
    EXPECT_EQ(sampled_at(canvas, {0, 0, 0.41F, 1}), kBlack);
}

TEST(Sampling, PrimitivesKeepTheTexelsThatTheyWereDrawnWith) {
    Canvas canvas(8, 4);
    give_image(GL_TEXTURE_2D, 0, 1, 1, {kRed});
    glEnable(GL_TEXTURE_2D);
    glRecti(0, 0, 4, 4);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &kGreen);
    glRecti(4, 0, 8, 4);
    EXPECT_EQ(canvas.at(1, 1), kRed);
    EXPECT_EQ(canvas.at(6, 1), kGreen);
}

// Tables 3.22 and 3.23, worked by hand for the fragment (200, 100, 50, 200), the texel (51, 102, 255, 153)
// and a constant colour of opaque green.
TEST(TextureFunctions, DependOnTheBaseFormat) {
    struct Case {
        GLint mode, format;
        Rgba expected;
    };
    for (const auto& [mode, format, expected] : {Case{GL_REPLACE, GL_RGBA, {51, 102, 255, 153}},
                                                 {GL_REPLACE, GL_ALPHA, {200, 100, 50, 153}},
                                                 {GL_REPLACE, GL_LUMINANCE, {51, 51, 51, 200}},
                                                 {GL_MODULATE, GL_RGB, {40, 40, 50, 200}},
                                                 {GL_MODULATE, GL_INTENSITY, {40, 20, 10, 40}},
                                                 {GL_DECAL, GL_RGBA, {111, 101, 173, 200}},
                                                 {GL_BLEND, GL_RGBA, {160, 162, 0, 120}},
                                                 {GL_BLEND, GL_INTENSITY, {160, 131, 40, 211}},
                                                 {GL_ADD, GL_LUMINANCE_ALPHA, {251, 151, 101, 120}}}) {
        Canvas canvas(4, 4);
        const std::array<float, 4> green = {0, 1, 0, 1};
        give_image(GL_TEXTURE_2D, 0, 1, 1, {{51, 102, 255, 153}}, format);
        glEnable(GL_TEXTURE_2D);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, green.data());
        glColor4ub(200, 100, 50, 200);
        EXPECT_THAT(sampled_at(canvas, {0, 0, 0, 1}), IsAbout(expected)) << mode << ' ' << format;
    }
}

TEST(TextureFunctions, CombinersReachAcrossUnits) {
    Canvas canvas(4, 4);
    for (int unit = 0; unit < 2; ++unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, 1 + unit);
        give_image(GL_TEXTURE_2D, 0, 1, 1, {unit == 0 ? Rgba{255, 128, 128} : Rgba{191, 100, 0}});
        glEnable(GL_TEXTURE_2D);
    }
    glColor3f(0, 0, 0);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB, GL_TEXTURE0);
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC1_RGB, GL_TEXTURE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGB);
    EXPECT_THAT(sampled_at(canvas, {0, 0, 0, 1}), IsAbout(grey(126)));
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_SUBTRACT);
    glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
    EXPECT_THAT(sampled_at(canvas, {0, 0, 0, 1}), IsAbout(Rgba{128, 56, 255}));
}

TEST(TextureFunctions, OnlyTheCoreDotProductIsScaled) {
    Canvas canvas(4, 4);
    give_image(GL_TEXTURE_2D, 0, 1, 1, {Rgba{255, 128, 128}});
    glEnable(GL_TEXTURE_2D);
    glColor3f(0.6F, 0.5F, 0.5F);  // the dot product is 4 x 0.5 x 0.1
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
    glTexEnvf(GL_TEXTURE_ENV, GL_ALPHA_SCALE, 4);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGBA);
    EXPECT_THAT(sampled_at(canvas, {0, 0, 0, 1}), IsAbout(Rgba{102, 102, 102, 204}));
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGBA_EXT);
    EXPECT_THAT(sampled_at(canvas, {0, 0, 0, 1}), IsAbout(Rgba{51, 51, 51, 51}));
}

}  // namespace
}  // namespace chalk::test
