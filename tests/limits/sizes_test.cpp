// Lists that never end, objects that do not fit, and primitives of millions of vertices.
#include <sys/mman.h>
#include <unistd.h>

#include <fstream>

#include "capped.h"

namespace chalk::test {
namespace {

using Sizes = Capped;

constexpr int kMillions = kIsCapped ? 30'000'000 : 120'000;

TEST_F(Sizes, AListThatCallsItselfStopsAtTheNestingLimit) {
    glNewList(1, GL_COMPILE);
    glRecti(0, 0, 1, 1);
    glTranslatef(0, 1, 0);
    glCallList(1);
    glTranslatef(0, -1, 0);
    glEndList();
    glPushMatrix();
    glScalef(1, 0.5, 1);
    glCallList(1);
    glPopMatrix();
    EXPECT_EQ(canvas.ink(), integer(GL_MAX_LIST_NESTING) / 2);
}

TEST_F(Sizes, ListsThatEachCallTheOtherTwiceEnd) {
    for (const GLubyte list : {1, 2}) {
        const GLubyte others[] = {GLubyte(3 - list), GLubyte(3 - list)};
        glNewList(list, GL_COMPILE);
        glRecti(list, 0, list + 1, 1);
        glCallLists(2, GL_UNSIGNED_BYTE, others);
        glEndList();
    }
    glCallList(1);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{1, 0, 3, 1}));
}

TEST_F(Sizes, ATexturePastTheLimitIsRefusedAndTheOldOneStays) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &kGreen);
    for (const int side : {integer(GL_MAX_TEXTURE_SIZE) + 1, 1 << 16, INT_MAX}) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, &kRed);
        EXPECT_EQ(glGetError(), GL_INVALID_VALUE);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, side, side, 0);
        EXPECT_EQ(glGetError(), GL_INVALID_VALUE);
        glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, side, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
        EXPECT_EQ(glGetError(), GL_INVALID_VALUE);

        GLint width = -1;
        glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
        glGetTexLevelParameteriv(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
        EXPECT_EQ(width, 0);
    }
    glEnable(GL_TEXTURE_2D);
    canvas.fill();
    EXPECT_EQ(canvas.at(5, 5), kGreen);
}

TEST_F(Sizes, StacksOverflowAtTheirStatedDepths) {
    for (int depth = integer(GL_MODELVIEW_STACK_DEPTH); depth < integer(GL_MAX_MODELVIEW_STACK_DEPTH);
         ++depth)
        glPushMatrix();
    for (int depth = integer(GL_ATTRIB_STACK_DEPTH); depth < integer(GL_MAX_ATTRIB_STACK_DEPTH); ++depth)
        glPushAttrib(GL_ALL_ATTRIB_BITS);
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
    glPushMatrix();
    EXPECT_EQ(glGetError(), GL_STACK_OVERFLOW);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    EXPECT_EQ(glGetError(), GL_STACK_OVERFLOW);
}

/// Goes up the window from y = 8 to y = 56, taking the left and right edges in turn.
void zigzag(GLenum mode) {
    glBegin(mode);
    for (int i = 0; i < kMillions; i += 2) {
        const float y = 8 + 48 * (i / (kMillions - 2.0));
        glVertex2f(8, y);
        glVertex2f(10, y);
    }
    glEnd();
}

TEST_F(Sizes, ThirtyMillionPoints) {
    zigzag(GL_POINTS);
    EXPECT_EQ(canvas.ink(), 2 * 49);
}

TEST_F(Sizes, ThirtyMillionVerticesOfAStrip) {
    zigzag(GL_TRIANGLE_STRIP);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{8, 8, 10, 56}));
    EXPECT_EQ(canvas.ink(), 2 * 48);
}

/// A square whose right side has all the vertices, so that the first must be remembered to the end.
void square(GLenum mode) {
    glBegin(mode);
    glVertex2f(8.25, 8.25);
    for (int i = 0; i < kMillions; ++i) glVertex2f(12.25, 8.25 + 4 * (i / (kMillions - 1.0)));
    glVertex2f(8.25, 12.25);
    glEnd();
}

TEST_F(Sizes, ThirtyMillionVerticesOfAPolygon) {
    square(GL_POLYGON);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{8, 8, 12, 12}));
    EXPECT_EQ(canvas.ink(), 16);
}

TEST_F(Sizes, ThirtyMillionVerticesOfALoop) {
    square(GL_LINE_LOOP);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{8, 8, 13, 13}));
    EXPECT_EQ(canvas.at(8, 10), kWhite);
    EXPECT_EQ(canvas.at(10, 10), kBlack);
}

class Exhaustion : public Capped {
protected:
    void SetUp() override {
        if (!kIsCapped) GTEST_SKIP() << "a sanitizer cannot run under a memory cap";
    }

    /// Filling the whole gigabyte would show nothing more, and is slow in a virtual machine.
    static ResourceCap leave_little_memory() {
        rlim_t pages_in_use = 0;
        std::ifstream("/proc/self/statm") >> pages_in_use;
        return {RLIMIT_AS, pages_in_use * getpagesize() + (32 << 20)};
    }
};

TEST_F(Exhaustion, ATextureThatFitsTheLimitButNotTheMemory) {
    const ResourceCap cap = leave_little_memory();
    const int side = integer(GL_MAX_TEXTURE_SIZE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    EXPECT_EQ(glGetError(), GL_OUT_OF_MEMORY);
}

TEST_F(Exhaustion, AHugeBuffer) {
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    for (const GLsizeiptr size : {GLsizeiptr{1} << 30, PTRDIFF_MAX}) {
        glBufferData(GL_ARRAY_BUFFER, size, nullptr, GL_STATIC_DRAW);
        EXPECT_EQ(glGetError(), GL_OUT_OF_MEMORY);
    }
}

TEST_F(Exhaustion, BillionsOfLists) {
    EXPECT_EQ(glGenLists(INT_MAX), 0U);
    EXPECT_EQ(glGetError(), GL_OUT_OF_MEMORY);
    glDeleteLists(1, INT_MAX);
}

TEST_F(Exhaustion, AListThatDoesNotFitLeavesTheOldOne) {
    glNewList(1, GL_COMPILE);
    glRecti(1, 2, 3, 4);
    glEndList();
    const ResourceCap cap = leave_little_memory();
    glNewList(1, GL_COMPILE);
    zigzag(GL_TRIANGLE_STRIP);
    glRecti(30, 30, 40, 40);
    glEndList();
    EXPECT_EQ(glGetError(), GL_OUT_OF_MEMORY);
    glCallList(1);
    EXPECT_EQ(canvas.ink_bounds(), (Rect{1, 2, 3, 4}));
}

TEST_F(Exhaustion, TheLargestWindow) {
    const int side = integer(GL_MAX_VIEWPORT_DIMS);
    const size_t size = size_t(side) * side * 2;
    void* pixels = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ASSERT_NE(pixels, MAP_FAILED);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGB_565, 24, 8, 16, nullptr);
    EXPECT_FALSE(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_SHORT_5_6_5, side, side));
    OSMesaDestroyContext(context);
    munmap(pixels, size);
    canvas.make_current();
}

}  // namespace
}  // namespace chalk::test
