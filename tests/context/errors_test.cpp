// Bad calls set the specified error, and change nothing.
#include <functional>

#include "support/canvas.h"

namespace chalk::test {
namespace {

struct BadCall {
    const char* text;
    std::function<void()> make;
    GLenum error;
};

#define BAD(error, ...)                          \
    BadCall {                                    \
#__VA_ARGS__, [] { __VA_ARGS__; }, error \
    }

std::array<float, 64> scratch;

TEST(Errors, AreTheOnesThatTheSpecificationNames) {
    for (const BadCall& call : {
             BAD(GL_INVALID_ENUM, glBegin(GL_LINE)), BAD(GL_INVALID_OPERATION, glEnd()),
                 BAD(GL_INVALID_OPERATION, glBegin(GL_POINTS); glEnable(GL_FOG); glEnd()),
                 BAD(GL_INVALID_OPERATION, glBegin(GL_POINTS); glRecti(0, 0, 9, 9); glEnd()),
                 BAD(GL_INVALID_ENUM, glEnable(GL_LIGHT0 + 8)), BAD(GL_INVALID_VALUE, glClear(GL_DEPTH_TEST)),
                 BAD(GL_INVALID_VALUE, glViewport(0, 0, -1, 1)),
                 BAD(GL_INVALID_VALUE, glFrustum(-1, 1, -1, 1, 0, 1)),
                 BAD(GL_INVALID_VALUE, glOrtho(1, 1, -1, 1, 0, 1)), BAD(GL_STACK_UNDERFLOW, glPopMatrix()),
                 BAD(GL_STACK_OVERFLOW, for (int i = 0; i < 32; ++i) glPushMatrix()),
                 BAD(GL_STACK_UNDERFLOW, glPopAttrib()),
                 BAD(GL_STACK_OVERFLOW, for (int i = 0; i < 17; ++i) glPushClientAttrib(0)),
                 BAD(GL_INVALID_VALUE, glPointSize(0)),
                 BAD(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91)),
                 BAD(GL_INVALID_ENUM, glLightf(GL_LIGHT0, GL_POSITION, 1)),
                 BAD(GL_INVALID_VALUE, glMaterialf(GL_FRONT, GL_SHININESS, 129)),
                 BAD(GL_INVALID_VALUE, glFogf(GL_FOG_DENSITY, -1)),
                 BAD(GL_INVALID_ENUM, glBlendFunc(GL_ZERO, GL_SRC_ALPHA_SATURATE)),
                 BAD(GL_INVALID_OPERATION, glDrawBuffer(GL_BACK)),
                 BAD(GL_INVALID_VALUE, glPixelStorei(GL_PACK_ALIGNMENT, 3)),
                 BAD(GL_INVALID_VALUE, glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, scratch.data())),
                 BAD(GL_INVALID_OPERATION,
                     glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, scratch.data())),
                 BAD(GL_INVALID_ENUM, glDrawPixels(1, 1, GL_RGB, GL_BITMAP, scratch.data())),
                 BAD(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_INT, scratch.data())),
                 BAD(GL_INVALID_VALUE,
                     glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1 << 20, 1, 0, GL_RGB, GL_FLOAT, nullptr)),
                 BAD(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, 0, 5, 1, 1, 0, GL_RGB, GL_FLOAT, nullptr)),
                 BAD(GL_INVALID_OPERATION,
                     glTexSubImage1D(GL_TEXTURE_1D, 0, 0, 1, GL_RGB, GL_FLOAT, scratch.data())),
                 BAD(GL_INVALID_OPERATION, glBindTexture(GL_TEXTURE_1D, 1); glBindTexture(GL_TEXTURE_2D, 1)),
                 BAD(GL_INVALID_ENUM,
                     glCompressedTexImage1D(GL_TEXTURE_1D, 0, GL_COMPRESSED_RGB, 4, 0, 8, scratch.data())),
                 BAD(GL_INVALID_VALUE, glVertexPointer(1, GL_FLOAT, 0, scratch.data())),
                 BAD(GL_INVALID_OPERATION, glEnableClientState(GL_VERTEX_ARRAY);
                     glDrawArrays(GL_POINTS, 0, 1)),
                 BAD(GL_INVALID_OPERATION, glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY)),
                 BAD(GL_INVALID_VALUE, glNewList(0, GL_COMPILE)), BAD(GL_INVALID_OPERATION, glEndList()),
                 BAD(GL_INVALID_VALUE, glMap1f(GL_MAP1_VERTEX_3, 0, 1, 2, 4, scratch.data())),
                 BAD(GL_INVALID_OPERATION, glRenderMode(GL_SELECT)),
                 BAD(GL_INVALID_OPERATION, glEndQuery(GL_SAMPLES_PASSED)),
                 BAD(GL_INVALID_ENUM, glGetFloatv(GL_TRIANGLES, scratch.data())),
                 BAD(GL_INVALID_VALUE, glVertex3fv(nullptr)),
                 BAD(GL_INVALID_VALUE, glGetFloatv(GL_VIEWPORT, nullptr)),
         }) {
        const Canvas canvas(8, 8);
        call.make();
        EXPECT_EQ(glGetError(), call.error) << call.text;
        EXPECT_EQ(glGetError(), GLenum{GL_NO_ERROR}) << call.text;
        EXPECT_EQ(canvas.ink(), 0) << call.text;
        canvas.fill();
        EXPECT_EQ(canvas.pixels(), std::vector(64, kWhite)) << call.text;
    }
}

TEST(Errors, TheFirstIsTheOneKept) {
    const Canvas canvas(1, 1);
    glLineWidth(-1);
    glPopMatrix();
    EXPECT_EQ(glGetError(), GLenum{GL_INVALID_VALUE});
}

TEST(Errors, ACallWithNoContextSaysSoOnce) {
    EXPECT_EXIT(
        {
            glColor3f(1, 0, 0);
            glClear(GL_COLOR_BUFFER_BIT);
            std::exit(glGetString(GL_VERSION) == nullptr && glGenLists(1) == 0 ? 0 : 1);
        },
        testing::ExitedWithCode(0),
        "^ChalkGL: glColor3f does nothing, because there is no current context[^\n]*\n$");
}

}  // namespace
}  // namespace chalk::test
