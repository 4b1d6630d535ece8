// The kinds of window: double-buffered, stereo, multisampled and colour-index.
#include "context/surface.h"
#include "support/canvas.h"

namespace chalk::test {
namespace {

class TestWindow final : public Surface {
public:
    explicit TestWindow(const PixelFormat& format)
        : Surface(format, kSize, kSize), context_(create_context(format)) {
        make_current(context_, *this, *this);
        glOrtho(0, kSize, 0, kSize, -1, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glFlush();
    }

    Rgba shown_at(int x, int y) const { return shown_[y * kSize + x]; }

    Rect last_change;
    std::array<uint32_t, 256> palette{};

private:
    static constexpr int kSize = 100;

    void flushed() override {
        last_change = copy_changes({&shown_[0].r, kSize * sizeof(Rgba), PixelLayout::rgba,
                                    format().color_index ? palette.data() : nullptr});
    }

    std::shared_ptr<Context> context_;
    std::vector<Rgba> shown_ = std::vector<Rgba>(size_t{kSize} * kSize);
};

template <typename T>
T read_pixel(int x, int y, GLenum format) {
    T value{};
    glReadPixels(x, y, 1, 1, format, GL_UNSIGNED_BYTE, &value);
    return value;
}

TEST(Windows, ShowTheBackBufferOnlyAfterASwap) {
    TestWindow window({.double_buffered = true});
    glRecti(0, 0, 10, 10);
    glFinish();
    EXPECT_EQ(window.shown_at(5, 5), kBlack);
    window.swap_buffers();
    EXPECT_EQ(window.shown_at(5, 5), kWhite);
    glDrawBuffer(GL_FRONT);
    glRecti(20, 0, 30, 10);
    glFlush();
    EXPECT_EQ(window.shown_at(25, 5), kWhite);
    EXPECT_EQ(read_pixel<Rgba>(25, 5, GL_RGBA), kBlack);
}

TEST(Windows, AreToldOnlyOfWhatChanged) {
    TestWindow window({});
    glBegin(GL_POINTS);
    glVertex2i(70, 9);
    glEnd();
    glFlush();
    EXPECT_EQ(window.last_change, (Rect{70, 9, 71, 10}));
    glFlush();
    EXPECT_TRUE(window.last_change.empty());
}

TEST(Windows, WithoutADepthBufferPassTheDepthTest) {
    TestWindow window({});
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glColor4f(1, 1, 1, 0.5F);
    glRecti(0, 0, 10, 10);
    EXPECT_EQ(read_pixel<Rgba>(5, 5, GL_RGBA), kWhite);
}

TEST(Windows, InStereoKeepAPictureForEachEye) {
    TestWindow window({.double_buffered = true, .stereo = true});
    glDrawBuffer(GL_BACK_RIGHT);
    glRecti(0, 0, 10, 10);
    window.swap_buffers();
    EXPECT_EQ(window.shown_at(5, 5), kBlack);
    glReadBuffer(GL_FRONT_RIGHT);
    EXPECT_EQ(read_pixel<Rgba>(5, 5, GL_RGBA), kWhite);
}

TEST(Windows, WithFourSamplesShowPartialCoverage) {
    TestWindow window({.samples = 4});
    glRectf(0, 0, 10.5F, 10.25F);
    glFlush();
    EXPECT_EQ(window.shown_at(10, 5).r, 128);
    EXPECT_EQ(window.shown_at(5, 10).r, 64);

    glEnable(GL_SAMPLE_COVERAGE);
    glSampleCoverage(0.25F, GL_TRUE);
    glRecti(20, 0, 30, 10);
    glDisable(GL_SAMPLE_COVERAGE);
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glColor4f(1, 1, 1, 0.5F);
    glRecti(40, 0, 50, 10);
    glDisable(GL_MULTISAMPLE);
    glRectf(60, 0, 70.6F, 10);
    glFlush();
    EXPECT_EQ(window.shown_at(25, 5).r, 191);
    EXPECT_EQ(window.shown_at(45, 5).r, 128);
    EXPECT_EQ(window.shown_at(70, 5).r, 255);
}

TEST(Windows, OfIndicesInterpolateMaskAndLookUp) {
    TestWindow window({.color_index = true});
    window.palette[60] = 0xFF0000FF;
    glBegin(GL_LINES);
    glIndexi(10);
    glVertex2f(0.5F, 0.5F);
    glIndexi(109);
    glVertex2f(99.5F, 0.5F);
    glEnd();
    glFlush();
    EXPECT_EQ(window.shown_at(50, 0), kRed);

    glIndexMask(0x0F);
    glEnable(GL_INDEX_LOGIC_OP);
    glLogicOp(GL_INVERT);
    glRecti(0, 0, 100, 1);
    EXPECT_EQ(read_pixel<GLubyte>(50, 0, GL_COLOR_INDEX), 60 ^ 0x0F);
}

TEST(Windows, OfIndicesAreLitAlongTheMaterialsRamp) {
    TestWindow window({.color_index = true});
    const std::array<GLfloat, 3> ramp = {16, 48, 80};
    glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, ramp.data());
    glMaterialf(GL_FRONT, GL_SHININESS, 128);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glNormal3f(0.866F, 0, 0.5F);
    glRecti(-1, -1, 1, 1);
    EXPECT_EQ(read_pixel<GLubyte>(5, 5, GL_COLOR_INDEX), 32);
}

}  // namespace
}  // namespace chalk::test
