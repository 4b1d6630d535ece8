#include "support/canvas.h"

#include <GL/freeglut.h>
#include <rapidcheck/gtest.h>

#include <string>

namespace chalk::test {
namespace {

void* const kBitmapFonts[] = {GLUT_BITMAP_8_BY_13,       GLUT_BITMAP_9_BY_15,      GLUT_BITMAP_HELVETICA_10,
                              GLUT_BITMAP_HELVETICA_12,  GLUT_BITMAP_HELVETICA_18, GLUT_BITMAP_TIMES_ROMAN_10,
                              GLUT_BITMAP_TIMES_ROMAN_24};

const unsigned char* latin1(const char* text) { return reinterpret_cast<const unsigned char*>(text); }

class Text : public ::testing::Test {
protected:
    /// The inked part of the canvas, top row first.
    std::string ink_as_text() const {
        const Rect box = canvas_.ink_bounds();
        std::string rows;
        for (int y = box.y1 - 1; y >= box.y0; --y) {
            for (int x = box.x0; x < box.x1; ++x) rows += canvas_.at(x, y) == kBlack ? '.' : '#';
            rows += '\n';
        }
        return rows;
    }

    static std::pair<float, float> raster_position() {
        GLfloat position[4];
        glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
        return {position[0], position[1]};
    }

    static std::pair<float, float> translation() {
        GLfloat matrix[16];
        glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
        return {matrix[12], matrix[13]};
    }

    Canvas canvas_{128, 128};
};

// As X11's 8x13 font has it.
constexpr const char* kFixedF =
    "######\n"
    "#.....\n"
    "#.....\n"
    "#.....\n"
    "####..\n"
    "#.....\n"
    "#.....\n"
    "#.....\n"
    "#.....\n";

TEST_F(Text, ABitmapCharacterStandsOnTheRasterPositionAndAdvancesIt) {
    glWindowPos2i(10, 20);
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 'F');
    EXPECT_EQ(ink_as_text(), kFixedF);
    EXPECT_EQ(canvas_.ink_bounds(), Rect::sized(11, 20, 6, 9));
    EXPECT_EQ(raster_position(), std::pair(18.0f, 20.0f));
}

TEST_F(Text, TheProgramsPixelStoreIsIgnoredAndKept) {
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 99);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
    glWindowPos2i(10, 20);
    glutBitmapString(GLUT_BITMAP_8_BY_13, latin1("F"));
    EXPECT_EQ(ink_as_text(), kFixedF);
    GLint row_length = 0;
    glGetIntegerv(GL_UNPACK_ROW_LENGTH, &row_length);
    EXPECT_EQ(row_length, 99);
}

TEST_F(Text, ANewLineStartsBelowTheStartOfTheLast) {
    glWindowPos2i(10, 100);
    glutBitmapString(GLUT_BITMAP_9_BY_15, latin1("abc\nd"));
    EXPECT_EQ(raster_position(), std::pair(19.0f, 84.0f));

    glutStrokeString(GLUT_STROKE_MONO_ROMAN, latin1("abc\nd"));
    EXPECT_NEAR(translation().first, 104.76, 0.01);
    EXPECT_NEAR(translation().second, -152.38, 0.01);
}

RC_GTEST_FIXTURE_PROP(Text, AStringAdvancesByItsLength, (const std::vector<unsigned char>& bytes)) {
    std::string line(bytes.begin(), bytes.end());
    std::erase(line, '\n');
    void* const font = kBitmapFonts[*rc::gen::inRange<size_t>(0, std::size(kBitmapFonts))];
    glWindowPos2i(0, 50);
    glutBitmapString(font, latin1(line.c_str()));
    RC_ASSERT(raster_position().first == float(glutBitmapLength(font, latin1(line.c_str()))));
}

TEST_F(Text, EveryPrintableCharacterHasInk) {
    for (int character = '!'; character <= '~'; ++character) {
        for (void* const font : kBitmapFonts) {
            Canvas::clear();
            glWindowPos2i(0, 8);
            glutBitmapCharacter(font, character);
            std::vector<GLubyte> red(32 * 32);
            glReadPixels(0, 0, 32, 32, GL_RED, GL_UNSIGNED_BYTE, red.data());
            EXPECT_NE(std::count(red.begin(), red.end(), 255), 0) << char(character);
        }
    }
}

TEST_F(Text, AStrokeCapitalIsAHundredUnitsTall) {
    glTranslatef(0.5f, 10.5f, 0);
    glutStrokeCharacter(GLUT_STROKE_ROMAN, 'E');
    EXPECT_EQ(canvas_.ink_bounds().y0, 10);
    EXPECT_EQ(canvas_.ink_bounds().y1, 111);
    EXPECT_FLOAT_EQ(translation().first, 0.5f + glutStrokeWidthf(GLUT_STROKE_ROMAN, 'E'));
}

TEST_F(Text, CharactersOutsideAFontDoNothing) {
    glWindowPos2i(10, 20);
    for (const int character : {-23, 0, 256, 1 << 30}) {
        glutBitmapCharacter(GLUT_BITMAP_HELVETICA_18, character);
        glutStrokeCharacter(GLUT_STROKE_ROMAN, character);
        EXPECT_EQ(glutBitmapWidth(GLUT_BITMAP_HELVETICA_18, character), 0);
        EXPECT_EQ(glutStrokeWidth(GLUT_STROKE_ROMAN, character), 0);
    }
    glutBitmapString(GLUT_BITMAP_HELVETICA_18, nullptr);
    glutStrokeString(GLUT_STROKE_ROMAN, nullptr);
    EXPECT_EQ(canvas_.ink(), 0);
    EXPECT_EQ(raster_position(), std::pair(10.0f, 20.0f));
}

TEST_F(Text, TheWrongKindOfFontIsNamed) {
    ::testing::internal::CaptureStderr();
    glutBitmapCharacter(GLUT_STROKE_ROMAN, 'A');
    EXPECT_EQ(glutStrokeWidth(nullptr, 'A'), 0);
    EXPECT_THAT(::testing::internal::GetCapturedStderr(),
                ::testing::AllOf(::testing::HasSubstr("ChalkGL: glutBitmapCharacter needs a bitmap font"),
                                 ::testing::HasSubstr("ChalkGL: glutStrokeWidth needs a stroke font")));
    EXPECT_EQ(canvas_.ink(), 0);
}

// The figures are freeglut 3.4's. None of these calls needs a window.
TEST(FontMetrics, AreFreegluts) {
    std::vector<int> heights, lengths;
    for (void* const font : kBitmapFonts) {
        heights.push_back(glutBitmapHeight(font));
        lengths.push_back(glutBitmapLength(font, latin1("short\nWide caf\xE9\nend")));
    }
    EXPECT_THAT(heights, ::testing::ElementsAre(14, 16, 14, 16, 23, 14, 29));
    EXPECT_THAT(lengths, ::testing::ElementsAre(72, 81, 44, 56, 83, 40, 98));
    EXPECT_FLOAT_EQ(glutStrokeHeight(GLUT_STROKE_ROMAN), 152.381f);
    EXPECT_FLOAT_EQ(glutStrokeLengthf(GLUT_STROKE_ROMAN, latin1("A")), 80.4905f);
    EXPECT_EQ(glutStrokeWidth(GLUT_STROKE_ROMAN, 'A'), 80);
    EXPECT_EQ(glutStrokeLength(GLUT_STROKE_ROMAN, latin1("AA\nb")), 161);
}

}  // namespace
}  // namespace chalk::test
