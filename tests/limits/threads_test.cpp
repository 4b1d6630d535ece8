// Several threads draw at once, with shared objects that change under them. ThreadSanitizer runs these too.
#include <thread>

#include "support/canvas.h"

namespace chalk::test {
namespace {

constexpr int kWindowSide = 140, kLayers = 12, kPainters = 3;
constexpr GLuint kSharedTexture = 1, kSharedList = 1;

/// Enough work to wake the workers. Each layer adds one to the red of every pixel.
void share_objects() {
    const std::vector<Rgba> texels(256 * 256, Rgba{1, 0, 0});
    glBindTexture(GL_TEXTURE_2D, kSharedTexture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    glNewList(kSharedList, GL_COMPILE);
    for (int y = 0; y < kWindowSide; y += 10) {
        for (int x = 0; x < kWindowSide; x += 10) glRecti(x, y, x + 10, y + 10);
    }
    glEndList();
}

void paint_layers(const Canvas& canvas) {
    glBindTexture(GL_TEXTURE_2D, kSharedTexture);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    for (int layer = 0; layer < kLayers; ++layer) glCallList(kSharedList);
    glEndQuery(GL_SAMPLES_PASSED);

    GLint samples = 0;
    glGetQueryObjectiv(1, GL_QUERY_RESULT, &samples);
    EXPECT_EQ(samples, kLayers * kWindowSide * kWindowSide);
    EXPECT_THAT(canvas.pixels(), testing::Each(Rgba{kLayers, 0, 0}));
}

TEST(Threads, ContextsDrawAtOnceWhileTheirSharedObjectsAreRemade) {
    const Canvas owner;
    share_objects();
    std::vector<std::jthread> painters;
    painters.reserve(kPainters);
    for (int i = 0; i < kPainters; ++i)
        painters.emplace_back([&] { paint_layers(Canvas(kWindowSide, kWindowSide, owner.context())); });
    for (int i = 0; i < 4; ++i) share_objects();
}

TEST(Threads, AContextMovesBetweenThreads) {
    Canvas canvas(kWindowSide, kWindowSide);
    share_objects();
    OSMesaMakeCurrent(nullptr, nullptr, 0, 0, 0);
    std::thread([&] {
        canvas.make_current();
        paint_layers(canvas);
        OSMesaMakeCurrent(nullptr, nullptr, 0, 0, 0);
    }).join();
    canvas.make_current();
    Canvas::clear();
    paint_layers(canvas);
}

TEST(Threads, ATextureChangesBetweenPrimitivesThatAreNotYetDrawn) {
    const Canvas canvas(kWindowSide, kWindowSide);
    share_objects();
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    for (int layer = 0; layer < kLayers; ++layer) {
        const Rgba texel = layer % 2 == 0 ? Rgba{0, 1, 0} : Rgba{0, 0, 3};
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &texel);
        for (int twice = 0; twice < 2; ++twice) glCallList(kSharedList);
    }
    EXPECT_THAT(canvas.pixels(), testing::Each(Rgba{0, kLayers, 3 * kLayers}));
}

}  // namespace
}  // namespace chalk::test
