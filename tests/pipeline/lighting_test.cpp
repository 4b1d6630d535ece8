// Lighting and generated coordinates, read back through the raster position.
#include <cmath>

#include "chalk/vector.h"
#include "support/random_scene.h"

namespace chalk::test {
namespace {

using Four = std::array<float, 4>;

Four raster_state(GLenum name) {
    Four values{};
    glGetFloatv(name, values.data());
    return values;
}

Vec3d as_vector(const float* v) { return {v[0], v[1], v[2]}; }

TEST(Lighting, FollowsTheEquationForRandomLights) {
    Dice dice(9);
    for (int round = 0; round < 200; ++round) {
        Canvas canvas(1, 1);
        const std::array vertex = dice.several<3>(0.1F, 0.9F), normal = dice.several<3>(-0.5F, 1),
                         spot = dice.several<3>(-1, 0.3F);
        const std::array fade = dice.several<3>(0.3F, 1);
        Four position = dice.several<4>(-1, 3);
        position[3] = float(dice.below(2));
        const Four light = dice.several<4>(0, 1), ambient = dice.several<4>(0, 0.3F),
                   diffuse = dice.several<4>(0, 1), specular = dice.several<4>(0, 1),
                   emission = dice.several<4>(0, 0.1F);
        const float shininess = dice.between(0, 20), exponent = dice.between(0, 4),
                    cutoff = dice.one_in(2) ? 180 : 60;
        const bool is_local = dice.one_in(2);

        for (const GLenum feature : {GL_LIGHTING, GL_LIGHT3, GL_NORMALIZE}) glEnable(feature);
        for (const GLenum part : {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR})
            glLightfv(GL_LIGHT3, part, light.data());
        for (int i = 0; i < 3; ++i) glLightf(GL_LIGHT3, GL_CONSTANT_ATTENUATION + i, fade[i]);
        glLightfv(GL_LIGHT3, GL_POSITION, position.data());
        glLightfv(GL_LIGHT3, GL_SPOT_DIRECTION, spot.data());
        glLightf(GL_LIGHT3, GL_SPOT_EXPONENT, exponent);
        glLightf(GL_LIGHT3, GL_SPOT_CUTOFF, cutoff);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, is_local);
        glMaterialfv(GL_FRONT, GL_AMBIENT, ambient.data());
        glMaterialfv(GL_FRONT, GL_DIFFUSE, diffuse.data());
        glMaterialfv(GL_FRONT, GL_SPECULAR, specular.data());
        glMaterialfv(GL_FRONT, GL_EMISSION, emission.data());
        glMaterialf(GL_FRONT, GL_SHININESS, shininess);
        glNormal3fv(normal.data());
        glRasterPos3fv(vertex.data());

        const Vec3d n = normalized(as_vector(normal.data()));
        const Vec3d to_light = as_vector(position.data()) - as_vector(vertex.data()) * double{position[3]};
        const Vec3d l = normalized(to_light);
        const Vec3d h = normalized(l + (is_local ? -normalized(as_vector(vertex.data())) : Vec3d{0, 0, 1}));
        const double d = length(to_light), cosine = dot(-l, normalized(as_vector(spot.data())));
        double strength = position[3] == 0 ? 1 : 1 / (fade[0] + fade[1] * d + fade[2] * d * d);
        if (cutoff != 180) strength *= cosine >= 0.5 ? std::pow(cosine, exponent) : 0;
        const double shine = dot(n, l) > 0 ? std::pow(std::max(dot(n, h), 0.0), shininess) : 0;

        const Four color = raster_state(GL_CURRENT_RASTER_COLOR);
        for (int i = 0; i < 3; ++i) {
            const double lit = ambient[i] + std::max(dot(n, l), 0.0) * diffuse[i] + shine * specular[i];
            ASSERT_NEAR(color[i], std::min(emission[i] + 0.2 * ambient[i] + strength * light[i] * lit, 1.0),
                        1e-4)
                << round;
        }
        ASSERT_NEAR(color[3], diffuse[3], 1e-6);
    }
}

TEST(Lighting, NormalsGoThroughTheInverseTranspose) {
    for (const auto& [mending, expected] :
         {std::pair{GL_DITHER, 0.25F}, {GL_RESCALE_NORMAL, 1.0F}, {GL_NORMALIZE, 1.0F}}) {
        Canvas canvas(1, 1);
        for (const GLenum feature : {GL_LIGHTING, GL_LIGHT0, mending}) glEnable(feature);
        glScalef(4, 4, 4);
        glRasterPos2f(0.1F, 0.1F);
        EXPECT_NEAR(raster_state(GL_CURRENT_RASTER_COLOR)[0], 0.04 + 0.8 * expected, 1e-5);
    }
}

TEST(Lighting, BackFacesTakeTheBackMaterialOnlyWhenTwoSided) {
    Canvas canvas(4, 4);
    const Four red = {1, 0, 0, 1}, blue = {0, 0, 1, 1}, black = {0, 0, 0, 1};
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, black.data());
    glMaterialfv(GL_FRONT, GL_EMISSION, red.data());
    glMaterialfv(GL_BACK, GL_EMISSION, blue.data());
    glRecti(4, 0, 0, 4);
    EXPECT_EQ(canvas.at(1, 1), kRed);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glRecti(4, 0, 0, 4);
    EXPECT_EQ(canvas.at(1, 1), kBlue);
}

TEST(Lighting, MaterialsMayChangeBetweenVertices) {
    Canvas canvas(4, 1);
    glEnable(GL_LIGHTING);
    glBegin(GL_POINTS);
    for (int x = 0; x < 4; ++x) {
        const Four glow = {0.2F * float(x), 0, 0, 1};
        if (x > 1) glMaterialfv(GL_FRONT, GL_EMISSION, glow.data());
        glVertex2f(float(x) + 0.5F, 0.5F);
    }
    glEnd();
    EXPECT_EQ(canvas.at(1, 0).r, 10);
    EXPECT_EQ(canvas.at(2, 0).r, 112);
    EXPECT_EQ(canvas.at(3, 0).r, 163);
}

TEST(Lighting, AMaterialKeepsTheLastColorThatItFollowed) {
    Canvas canvas(1, 1);
    glEnable(GL_COLOR_MATERIAL);
    glColor4f(0.25F, 0.5F, 0.75F, 1);
    glDisable(GL_COLOR_MATERIAL);
    glColor3f(1, 1, 1);
    Four diffuse{};
    glGetMaterialfv(GL_BACK, GL_DIFFUSE, diffuse.data());
    EXPECT_EQ(diffuse, (Four{0.25F, 0.5F, 0.75F, 1}));
}

TEST(Lighting, ASeparateHighlightSurvivesABlackTexture) {
    for (const auto& [control, expected] :
         {std::pair{GL_SINGLE_COLOR, kBlack}, {GL_SEPARATE_SPECULAR_COLOR, kGreen}}) {
        Canvas canvas(4, 4);
        const Four green = {0, 1, 0, 1};
        for (const GLenum feature : {GL_LIGHTING, GL_LIGHT0, GL_TEXTURE_2D}) glEnable(feature);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &kBlack);
        glMaterialfv(GL_FRONT, GL_SPECULAR, green.data());
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, control);
        canvas.fill();
        EXPECT_EQ(canvas.at(1, 1), expected);
    }
}

TEST(TexGen, EachModeFollowsItsFormula) {
    const Four plane = {2, 0, 0, 1};
    // At the eye position (0.6, 0, -0.8), with the normal (0, 0, 1), the reflected ray is (0.6, 0, 0.8).
    for (const auto& [mode, expected] : {std::pair{GL_OBJECT_LINEAR, 1.2},
                                         {GL_EYE_LINEAR, 2.2},
                                         {GL_NORMAL_MAP, 0.0},
                                         {GL_REFLECTION_MAP, 0.6},
                                         {GL_SPHERE_MAP, 0.5 + 0.3 / std::hypot(0.6, 1.8)}}) {
        Canvas canvas(1, 1);
        glEnable(GL_TEXTURE_GEN_S);
        glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, mode);
        glTexGenfv(GL_S, GL_OBJECT_PLANE, plane.data());
        glTexGenfv(GL_S, GL_EYE_PLANE, plane.data());
        glTranslatef(0.5F, 0, 0);
        glMatrixMode(GL_TEXTURE);
        glTranslatef(10, 0, 0);
        glRasterPos3f(0.1F, 0, -0.8F);
        EXPECT_NEAR(raster_state(GL_CURRENT_RASTER_TEXTURE_COORDS)[0], 10 + expected, 1e-5) << mode;
    }
}

}  // namespace
}  // namespace chalk::test
