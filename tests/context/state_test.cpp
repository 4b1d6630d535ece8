// Matrices, queries and the attribute stacks.
#include <climits>
#include <map>

#include "support/random_scene.h"

namespace chalk::test {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

/// As many numbers as the query writes.
std::vector<double> state_of(GLenum name) {
    constexpr double kUntouched = -12345.678;
    std::vector values(16, kUntouched);
    glGetDoublev(name, values.data());
    std::erase(values, kUntouched);
    return values;
}

std::map<GLenum, std::vector<double>> all_state() {
    std::map<GLenum, std::vector<double>> state;
    for (const auto& [first, end] : {std::pair{0x0B00, 0x1000}, {0x2A00, 0x4008}, {0x8000, 0x8900}}) {
        for (int name = first; name < end; ++name) {
            const std::vector<double> values = state_of(name);
            if (glGetError() == GL_NO_ERROR) state[name] = values;
        }
    }
    return state;
}

TEST(State, StartsAsTheSpecificationsTablesSay) {
    const Canvas canvas(30, 20);
    const std::map<GLenum, std::vector<double>> expected = {
        {GL_CURRENT_COLOR, {1, 1, 1, 1}},
        {GL_CURRENT_NORMAL, {0, 0, 1}},
        {GL_CURRENT_RASTER_POSITION, {0, 0, 0, 1}},
        {GL_CURRENT_RASTER_COLOR, {1, 1, 1, 1}},
        {GL_VIEWPORT, {0, 0, 30, 20}},
        {GL_SCISSOR_BOX, {0, 0, 30, 20}},
        {GL_DEPTH_RANGE, {0, 1}},
        {GL_DEPTH_FUNC, {GL_LESS}},
        {GL_FOG_MODE, {GL_EXP}},
        {GL_LIGHT_MODEL_AMBIENT, {0.2, 0.2, 0.2, 1}},
        {GL_POLYGON_MODE, {GL_FILL, GL_FILL}},
        {GL_LINE_STIPPLE_PATTERN, {0xFFFF}},
        {GL_DITHER, {1}},
        {GL_MULTISAMPLE, {1}},
        {GL_COLOR_WRITEMASK, {1, 1, 1, 1}},
        {GL_DRAW_BUFFER, {GL_FRONT}},
        {GL_UNPACK_ALIGNMENT, {4}},
        {GL_PIXEL_MAP_I_TO_A_SIZE, {1}},
        {GL_MAP2_GRID_DOMAIN, {0, 1, 0, 1}},
        {GL_COLOR_ARRAY_SIZE, {4}},
        {GL_PERSPECTIVE_CORRECTION_HINT, {GL_DONT_CARE}},
        {GL_MODELVIEW_STACK_DEPTH, {1}},
        {GL_DEPTH_BITS, {24}},
    };
    for (const auto& [name, values] : expected)
        EXPECT_THAT(state_of(name), Pointwise(DoubleNear(1e-6), values)) << name;
    EXPECT_THAT(reinterpret_cast<const char*>(glGetString(GL_RENDERER)), testing::StartsWith("ChalkGL"));
    EXPECT_THAT(reinterpret_cast<const char*>(glGetString(GL_VERSION)), testing::StartsWith("1.5 "));
}

TEST(State, IsConvertedToTheTypeAskedFor) {
    const Canvas canvas(1, 1);
    glColor4f(1, 0, 0.5F, 1);
    glPointSize(2.6F);
    std::array<GLint, 4> integers{};
    glGetIntegerv(GL_CURRENT_COLOR, integers.data());
    EXPECT_THAT(integers, testing::ElementsAre(INT_MAX, 0, 1 << 30, INT_MAX));
    glGetIntegerv(GL_POINT_SIZE, integers.data());
    EXPECT_EQ(integers[0], 3);
    std::array<GLboolean, 4> truths{};
    glGetBooleanv(GL_CURRENT_COLOR, truths.data());
    EXPECT_THAT(truths, testing::ElementsAre(1, 0, 1, 1));
}

TEST(State, IntegerColorsAndNormalsAreFractions) {
    const Canvas canvas(1, 1);
    glColor4s(32767, -32768, 0, 32767);
    EXPECT_THAT(state_of(GL_CURRENT_COLOR), Pointwise(DoubleNear(1e-7), {1.0, -1.0, 1 / 65535.0, 1.0}));
    glColor3ui(UINT_MAX, 0, 1U << 31);
    EXPECT_THAT(state_of(GL_CURRENT_COLOR), Pointwise(DoubleNear(1e-7), {1.0, 0.0, 0.5, 1.0}));
    glTexCoord2s(3, 4);
    EXPECT_THAT(state_of(GL_CURRENT_TEXTURE_COORDS), testing::ElementsAre(3, 4, 0, 1));
}

TEST(Matrices, MultiplyOnTheRightAndComeBackByColumns) {
    const Canvas canvas(1, 1);
    glTranslatef(1, 2, 3);
    glPushMatrix();
    glRotatef(90, 0, 0, 5);
    glScaled(2, 3, 4);
    EXPECT_THAT(state_of(GL_MODELVIEW_MATRIX),
                testing::ElementsAre(0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 1, 2, 3, 1));
    glPopMatrix();
    EXPECT_THAT(state_of(GL_TRANSPOSE_MODELVIEW_MATRIX),
                testing::ElementsAre(1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1));
    glLoadIdentity();
    glFrustum(-1, 3, -2, 2, 2, 6);
    EXPECT_THAT(state_of(GL_MODELVIEW_MATRIX),
                testing::ElementsAre(1, 0, 0, 0, 0, 1, 0, 0, 0.5, 0, -2, -1, 0, 0, -6, 0));
}

TEST(AttributeStack, RestoresEverythingThatCanBeAskedFor) {
    const Canvas canvas(4, 4);
    Dice dice(10);
    set_random_state(dice);
    const auto before = all_state();
    ASSERT_GT(before.size(), 300U);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    set_random_state(dice);
    glColor3f(0, 1, 0);
    glWindowPos2i(2, 2);
    glViewport(1, 1, 1, 1);
    glPixelZoom(2, 2);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
    glInterleavedArrays(GL_T2F_C4UB_V3F, 0, &dice);
    glActiveTexture(GL_TEXTURE2);
    ASSERT_NE(all_state(), before);
    glPopClientAttrib();
    glPopAttrib();
    EXPECT_EQ(all_state(), before);
}

TEST(AttributeStack, LeavesOtherGroupsAlone) {
    const Canvas canvas(1, 1);
    glPushAttrib(GL_LINE_BIT | GL_ENABLE_BIT);
    glLineWidth(3);
    glPointSize(3);
    glEnable(GL_LIGHT5);
    glPopAttrib();
    EXPECT_EQ(state_of(GL_LINE_WIDTH)[0], 1);
    EXPECT_EQ(state_of(GL_POINT_SIZE)[0], 3);
    EXPECT_FALSE(glIsEnabled(GL_LIGHT5));
}

TEST(Textures, AProxyAnswersWithoutAnError) {
    const Canvas canvas(1, 1);
    for (const auto& [width, expected] : {std::pair{300, 300}, {1 << 20, 0}}) {
        glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB8, width, 7, 0, GL_RGB, GL_UNSIGNED_BYTE, nullptr);
        GLint answer = -1;
        glGetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &answer);
        EXPECT_EQ(answer, expected);
    }
    EXPECT_EQ(glGetError(), GLenum{GL_NO_ERROR});
}

TEST(Textures, DeletingTheBoundOneBindsTheDefault) {
    const Canvas canvas(1, 1);
    GLuint name = 0;
    glGenTextures(1, &name);
    EXPECT_FALSE(glIsTexture(name));
    glBindTexture(GL_TEXTURE_2D, name);
    EXPECT_TRUE(glIsTexture(name));
    glDeleteTextures(1, &name);
    EXPECT_EQ(state_of(GL_TEXTURE_BINDING_2D)[0], 0);
}

}  // namespace
}  // namespace chalk::test
