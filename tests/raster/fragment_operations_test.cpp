// The per-fragment operations and fog, against the specification's formulas.
#include <cmath>

#include "support/random_scene.h"

namespace chalk::test {
namespace {

void fill_at_depth(const Canvas& canvas, float window_depth) {
    glPushMatrix();
    glTranslatef(0, 0, 1 - 2 * window_depth);
    canvas.fill();
    glPopMatrix();
}

int stencil_at(int x, int y) {
    GLubyte value = 0;
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &value);
    return value;
}

Rgba from_fractions(const std::array<double, 4>& c) {
    const auto byte = [](double v) { return uint8_t(std::lround(std::clamp(v, 0.0, 1.0) * 255)); };
    return {byte(c[0]), byte(c[1]), byte(c[2]), byte(c[3])};
}

/// For each function from GL_NEVER on, whether it passes when the new value is less, equal and greater.
constexpr std::array<std::array<bool, 3>, 8> kComparisons = {{{false, false, false},
                                                              {true, false, false},
                                                              {false, true, false},
                                                              {true, true, false},
                                                              {false, false, true},
                                                              {true, false, true},
                                                              {false, true, true},
                                                              {true, true, true}}};

TEST(FragmentTests, DepthAlphaAndStencilFollowTheirFunctions) {
    for (int function = 0; function < 8; ++function) {
        for (int relation = 0; relation < 3; ++relation) {
            for (const GLenum test : {GL_DEPTH_TEST, GL_ALPHA_TEST, GL_STENCIL_TEST}) {
                Canvas canvas(4, 4);
                glClearDepth(0.5);
                glClearStencil(8);
                Canvas::clear();
                glEnable(test);
                glDepthFunc(GL_NEVER + function);
                glAlphaFunc(GL_NEVER + function, 0.5F);
                glStencilFunc(GL_NEVER + function, 7 + relation, 0xFF);
                glColor4f(1, 1, 1, 0.25F * float(1 + relation));
                fill_at_depth(canvas, 0.25F * float(1 + relation));
                EXPECT_EQ(canvas.ink() > 0, kComparisons[function][relation])
                    << test << ' ' << function << ' ' << relation;
            }
        }
    }
}

TEST(FragmentTests, StencilActionsSaturateOrWrap) {
    struct Case {
        GLenum action;
        int before, after;
    };
    for (const auto [action, before, after] : {Case{GL_KEEP, 9, 9},
                                               {GL_ZERO, 9, 0},
                                               {GL_REPLACE, 9, 77},
                                               {GL_INCR, 9, 10},
                                               {GL_INCR, 255, 255},
                                               {GL_DECR, 0, 0},
                                               {GL_INCR_WRAP, 255, 0},
                                               {GL_DECR_WRAP, 0, 255},
                                               {GL_INVERT, 9, 246}}) {
        Canvas canvas(4, 4);
        glClearStencil(before);
        Canvas::clear();
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_ALWAYS, 77, ~0U);
        glStencilOp(GL_KEEP, GL_KEEP, action);
        canvas.fill();
        EXPECT_EQ(stencil_at(1, 1), after) << action;
    }
}

TEST(FragmentTests, StencilHearsOfADepthFailureAndHeedsItsMask) {
    Canvas canvas(4, 4);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glStencilMask(0x0F);
    glStencilOp(GL_ZERO, GL_INVERT, GL_ZERO);
    canvas.fill();
    EXPECT_EQ(stencil_at(1, 1), 0x0F);
    EXPECT_EQ(canvas.ink(), 0);
}

TEST(FragmentTests, ScissorConfinesDrawingAndClearing) {
    Canvas canvas(200, 200);
    glEnable(GL_SCISSOR_TEST);
    glScissor(61, 13, 70, 99);
    canvas.fill();
    EXPECT_EQ(canvas.ink_bounds(), (Rect{61, 13, 131, 112}));
    glScissor(-5, 13, 100, 200);
    Canvas::clear();
    EXPECT_EQ(canvas.ink_bounds(), (Rect{95, 13, 131, 112}));
}

TEST(FragmentTests, MasksProtectChannelsAndDepths) {
    Canvas canvas(4, 4);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_FALSE);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    fill_at_depth(canvas, 0.1F);
    glColorMask(GL_FALSE, GL_FALSE, GL_TRUE, GL_TRUE);
    fill_at_depth(canvas, 0.9F);
    EXPECT_EQ(canvas.at(2, 2), (Rgba{255, 0, 255}));
}

TEST(FragmentTests, PolygonOffsetSettlesCoplanarPolygons) {
    Canvas canvas;
    glEnable(GL_DEPTH_TEST);
    glScalef(1, 1, 0.01F);
    glRotatef(40, 0, 1, 0);
    glRecti(0, 0, 64, 64);
    const int ink = canvas.ink();
    glColor3f(0, 0, 0);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
    glRecti(-7, -3, 70, 66);
    EXPECT_EQ(canvas.ink(), ink);
    glPolygonOffset(-1, -1);
    glRecti(-7, -3, 70, 66);
    EXPECT_EQ(canvas.ink(), 0);
}

TEST(FragmentTests, OcclusionQueryCountsWhatPasses) {
    Canvas canvas(200, 100);
    glEnable(GL_DEPTH_TEST);
    glRecti(0, 0, 70, 100);
    glBeginQuery(GL_SAMPLES_PASSED, 5);
    fill_at_depth(canvas, 0.75F);
    glEndQuery(GL_SAMPLES_PASSED);
    canvas.fill();
    GLuint count = 0;
    glGetQueryObjectuiv(5, GL_QUERY_RESULT, &count);
    EXPECT_EQ(count, 130U * 100);
}

double blend_factor(GLenum name, int channel, const std::array<double, 4>& source,
                    const std::array<double, 4>& stored, const std::array<float, 4>& constant) {
    switch (name) {
        case GL_ZERO: return 0;
        case GL_SRC_COLOR: return source[channel];
        case GL_ONE_MINUS_DST_COLOR: return 1 - stored[channel];
        case GL_SRC_ALPHA: return source[3];
        case GL_ONE_MINUS_SRC_ALPHA: return 1 - source[3];
        case GL_DST_ALPHA: return stored[3];
        case GL_CONSTANT_COLOR: return constant[channel];
        case GL_ONE_MINUS_CONSTANT_ALPHA: return 1 - constant[3];
        case GL_SRC_ALPHA_SATURATE: return channel == 3 ? 1 : std::min(source[3], 1 - stored[3]);
        default: return 1;
    }
}

TEST(Blending, FollowsTheEquationForRandomFactors) {
    Dice dice(6);
    Canvas canvas(4, 4);
    glEnable(GL_BLEND);
    for (int round = 0; round < 400; ++round) {
        std::array<double, 4> source{}, stored{}, expected{};
        std::array<float, 4> constant{};
        std::array<GLenum, 4> factors{};
        for (int i = 0; i < 4; ++i) {
            source[i] = dice.below(256) / 255.0;
            stored[i] = dice.below(256) / 255.0;
            constant[i] = float(dice.below(256)) / 255;
            factors[i] = dice.among({GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_DST_COLOR, GL_SRC_ALPHA,
                                     GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA, GL_CONSTANT_COLOR,
                                     GL_ONE_MINUS_CONSTANT_ALPHA});
        }
        if (round % 7 == 0) factors[0] = GL_SRC_ALPHA_SATURATE;
        if (round % 5 == 0)
            factors = {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA};
        const GLenum equation = dice.among(
            {GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX});
        for (int i = 0; i < 4; ++i) {
            const double s = source[i] * blend_factor(factors[i / 3 * 2], i, source, stored, constant);
            const double d = stored[i] * blend_factor(factors[i / 3 * 2 + 1], i, source, stored, constant);
            expected[i] = equation == GL_FUNC_ADD ? s + d : equation == GL_FUNC_SUBTRACT ? s - d : d - s;
            if (equation == GL_MIN) expected[i] = std::min(source[i], stored[i]);
            if (equation == GL_MAX) expected[i] = std::max(source[i], stored[i]);
        }
        glClearColor(float(stored[0]), float(stored[1]), float(stored[2]), float(stored[3]));
        Canvas::clear();
        glBlendEquation(equation);
        glBlendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
        glBlendColor(constant[0], constant[1], constant[2], constant[3]);
        glColor4dv(source.data());
        canvas.fill();
        ASSERT_THAT(canvas.at(1, 1), IsAbout(from_fractions(expected))) << round;
    }
}

TEST(Blending, LogicOperationsFollowTheirTable) {
    constexpr int kS = 0b1100, kD = 0b1010;
    constexpr std::array<int, 16> kResults = {0,       kS & kD,  kS & ~kD,   kS,         ~kS & kD, kD,
                                              kS ^ kD, kS | kD,  ~(kS | kD), ~(kS ^ kD), ~kD,      kS | ~kD,
                                              ~kS,     ~kS | kD, ~(kS & kD), ~0};
    Canvas canvas(4, 4);
    glClearColor(kD / 255.0F, 0, 0, 0);
    glColor3ub(kS, 0, 0);
    glEnable(GL_COLOR_LOGIC_OP);
    for (int operation = 0; operation < 16; ++operation) {
        Canvas::clear();
        glLogicOp(GL_CLEAR + operation);
        canvas.fill();
        EXPECT_EQ(canvas.at(0, 0).r, kResults[operation] & 255) << operation;
    }
}

TEST(Fog, FollowsItsThreeEquations) {
    const std::array<float, 4> blue = {0, 0, 1, 1};
    for (const auto& [mode, clear] :
         {std::pair{GL_LINEAR, (1.0 - 0.6) / 0.8}, {GL_EXP, std::exp(-1.2)}, {GL_EXP2, std::exp(-1.44)}}) {
        for (const GLint source : {GL_FRAGMENT_DEPTH, GL_FOG_COORD}) {
            Canvas canvas(4, 4);
            glEnable(GL_FOG);
            glFogi(GL_FOG_MODE, mode);
            glFogi(GL_FOG_COORD_SRC, source);
            glFogfv(GL_FOG_COLOR, blue.data());
            glFogf(GL_FOG_START, 0.2F);
            glFogf(GL_FOG_DENSITY, 2);
            glFogCoordf(0.6F);
            glColor3f(1, 0, 0);
            if (source == GL_FRAGMENT_DEPTH) glTranslatef(0, 0, -0.6F);
            canvas.fill();
            EXPECT_THAT(canvas.at(1, 1), IsAbout(from_fractions({clear, 0, 1 - clear, 1}))) << mode;
        }
    }
}

TEST(ColorSum, AddsTheSecondaryColor) {
    Canvas canvas(4, 4);
    glEnable(GL_COLOR_SUM);
    glColor3ub(200, 10, 0);
    glSecondaryColor3ub(100, 20, 30);
    canvas.fill();
    EXPECT_EQ(canvas.at(1, 1), (Rgba{255, 30, 30}));
}

TEST(Interpolation, IsCorrectInPerspective) {
    Canvas canvas(64, 4);
    // The right end has three times the w, so it is a quarter of the way there at the window's middle.
    glBegin(GL_QUADS);
    for (const auto& [x, y] : {std::pair{0.5F, 0.0F}, {64.5F, 0.0F}, {64.5F, 4.0F}, {0.5F, 4.0F}}) {
        const float w = x < 1 ? 1 : 3;
        glColor3f(x < 1 ? 0 : 1, 0, 0);
        glVertex4f(x * w, y * w, 0, w);
    }
    glEnd();
    EXPECT_THAT(canvas.at(32, 2), IsAbout(Rgba{64, 0, 0}));
}

TEST(Accumulation, AveragesPictures) {
    Canvas canvas(70, 4);
    glClear(GL_ACCUM_BUFFER_BIT);
    for (const Rgba color : {kRed, kRed, kGreen, kBlue}) {
        glColor3ub(color.r, color.g, color.b);
        canvas.fill();
        glAccum(GL_ACCUM, 0.25F);
    }
    glAccum(GL_MULT, 0.5F);
    glAccum(GL_ADD, 0.125F);
    glAccum(GL_RETURN, 2);
    EXPECT_THAT(canvas.at(66, 1), IsAbout(Rgba{191, 128, 128}));
}

}  // namespace
}  // namespace chalk::test
