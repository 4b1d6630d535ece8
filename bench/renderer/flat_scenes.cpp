// The two-dimensional work of a course's first weeks.
#include <cstring>

#include "stage.h"

namespace bench {
namespace {

void plot(int x, int y) {
    glBegin(GL_POINTS);
    glVertex2i(x, y);
    glEnd();
}

void draw_disc(float x, float y, float radius) {
    static const auto kRim = [] {
        std::array<std::array<float, 2>, 24> rim{};
        for (int i = 0; i < 24; ++i) rim[i] = {std::cos(float(i) * 0.2618F), std::sin(float(i) * 0.2618F)};
        return rim;
    }();
    glBegin(GL_POLYGON);
    for (const auto& [cosine, sine] : kRim) glVertex2f(x + radius * cosine, y + radius * sine);
    glEnd();
}

void draw_discs(const Stage& stage, int count) {
    for (int i = 0; i < count; ++i) {
        glColor4f(scatter(i + 5), scatter(i + 6), scatter(i + 7), 0.3F);
        draw_disc(scatter(3 * i + 1) * float(stage.width), scatter(3 * i + 2) * float(stage.height),
                  float(stage.height) * scatter(i) / 16);
    }
}

void draw_veils(const Stage& stage, int count) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4 * count; ++i) {
        glColor4f(scatter(i + 1), scatter(i + 50), scatter(i + 90), 0.3F);
        glVertex2i((i + 1) & 2 ? stage.width : 0, i & 2 ? stage.height : 0);
    }
    glEnd();
}

SCENE(plotted_pixels) {
    Stage(state).time([](int frame) {
        for (int i = 0; i < 400 * 400; ++i) {
            glColor3ub(i + frame, i / 400, 128);
            plot(100 + i / 400, 100 + i % 400);
        }
    });
}

SCENE(scattered_points) {
    Stage(state).time([](int /*frame*/) {
        glBegin(GL_POINTS);
        for (unsigned i = 0; i < 100000; ++i) glVertex2f(1280 * scatter(2 * i), 720 * scatter(2 * i + 1));
        glEnd();
    });
}

SCENE(read_back_and_flush) {
    Stage(state).time([](int /*frame*/) {
        for (int i = 0; i < 200; ++i) {
            GLuint pixel = 0;
            glReadPixels(200 + i, 300, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
            if (pixel == 0) plot(200 + i, 300);
            glFlush();
        }
    });
}

SCENE(flat_discs) {
    Stage stage(state);
    stage.time([&](int /*frame*/) { draw_discs(stage, 1200); });
}

SCENE(small_window) {
    Stage stage(state, 300, 300);
    stage.time([&](int /*frame*/) { draw_discs(stage, 100); });
}

SCENE(additive_discs) {
    Stage stage(state);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    stage.time([&](int /*frame*/) { draw_discs(stage, 1200); });
}

SCENE(blended_veils) {
    Stage stage(state);
    stage.time([&](int /*frame*/) { draw_veils(stage, 10); });
}

SCENE(state_for_each_triangle) {
    Stage(state).time([](int /*frame*/) {
        for (int i = 0; i < 5000; ++i) {
            (i % 2 ? glEnable : glDisable)(GL_BLEND);
            glBlendFunc(GL_SRC_ALPHA, i % 3 ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
            glShadeModel(i % 5 ? GL_SMOOTH : GL_FLAT);
            const float x = 1250 * scatter(2 * i), y = 690 * scatter(2 * i + 1);
            glBegin(GL_TRIANGLES);
            glVertex2f(x, y);
            glVertex2f(x + 25, y + 4);
            glVertex2f(x + 9, y + 22);
            glEnd();
        }
    });
}

SCENE(long_lines) {
    Stage(state).time([](int /*frame*/) {
        for (const GLfloat width : {1.0F, 3.0F}) {
            glLineWidth(width);
            glBegin(GL_LINE_STRIP);
            for (unsigned i = 0; i < 1000; ++i) glVertex2f(1280 * scatter(2 * i), 720 * scatter(2 * i + 1));
            glEnd();
        }
    });
}

SCENE(smooth_stippled_curves) {
    Stage stage(state);
    for (const GLenum feature : {GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_BLEND}) glEnable(feature);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glLineStipple(2, 0xFF3F);
    stage.time([](int /*frame*/) {
        for (int curve = 0; curve < 60; ++curve) {
            glBegin(GL_LINE_STRIP);
            for (int x = 0; x < 1280; x += 8)
                glVertex2f(float(x), 12 * float(curve) + 30 * std::sin(float(x + 9 * curve) / 40));
            glEnd();
        }
    });
}

SCENE(bitmap_glyphs) {
    std::array<GLubyte, 400> glyphs{};
    for (unsigned i = 0; i < glyphs.size(); ++i) glyphs[i] = GLubyte(256 * scatter(i));
    Stage(state).time([&](int /*frame*/) {
        for (int line = 0; line < 30; ++line) {
            glRasterPos2i(10, 10 + 22 * line);
            for (int i = 0; i < 100; ++i) glBitmap(10, 16, 0, 0, 12, 0, &glyphs[line + 3 * i]);
        }
    });
}

SCENE(drawn_image) {
    const std::vector<GLubyte> image(size_t{1200} * 700 * 3, 99);
    Stage(state).time([&](int /*frame*/) {
        glRasterPos2i(3, 3);
        glDrawPixels(1200, 700, GL_RGB, GL_UNSIGNED_BYTE, image.data());
    });
}

// For growth with the pixels, and for the distance from memory's own speed.

SCENE(pixels_x1) {
    Stage stage(state, 640, 360);
    stage.time([&](int /*frame*/) { draw_veils(stage, 10); });
}

SCENE(pixels_x10) {
    Stage stage(state, 2024, 1138);
    stage.time([&](int /*frame*/) { draw_veils(stage, 10); });
}

SCENE(memory_fill) {
    std::vector<GLuint> pixels(size_t{1280} * 720);
    for ([[maybe_unused]] const auto iteration : state) {
        std::memset(pixels.data(), int(state.iterations()), pixels.size() * sizeof pixels[0]);
        benchmark::ClobberMemory();
    }
}

}  // namespace
}  // namespace bench
