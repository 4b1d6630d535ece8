// Three-dimensional work: meshes, lighting, texture and the fragment tests.
#include "stage.h"

namespace bench {
namespace {

/// Sixteen lit tori of 2,304 triangles each, under whatever `set_up` adds.
template <typename SetUp>
void time_tori(benchmark::State& state, SetUp set_up, int columns = 1280, int rows = 720) {
    const Torus torus(24);
    Stage stage(state, columns, rows);
    stage.look_in_perspective();
    turn_on_light();
    set_up();
    stage.time([&](int /*frame*/) { in_rows(4, [&] { torus.draw(); }); });
}

/// One torus that fills the view, from an index array.
void time_mesh(benchmark::State& state, int sides) {
    const Torus torus(sides);
    std::vector<GLuint> elements;
    for (int ring = 0; ring < 2 * sides; ++ring) {
        for (GLuint i = ring * (sides + 1), next = i + sides + 1, end = i + sides; i < end; ++i, ++next) {
            elements.insert(elements.end(), {next, i, next + 1, next + 1, i, i + 1});
        }
    }
    Stage stage(state);
    stage.look_in_perspective();
    turn_on_light();
    glEnable(GL_NORMALIZE);
    glInterleavedArrays(GL_T2F_N3F_V3F, 0, torus.vertices.data());
    stage.time([&](int /*frame*/) {
        glScalef(4, 4, 4);
        glDrawElements(GL_TRIANGLES, GLsizei(elements.size()), GL_UNSIGNED_INT, elements.data());
    });
}

SCENE(lit_tori) {
    time_tori(state, [] { glEnable(GL_CULL_FACE); });
}

SCENE(large_window) {
    time_tori(
        state, [] {}, 2560, 1440);
}

SCENE(two_sided_spotlights) {
    time_tori(state, [] {
        const std::array<GLfloat, 4> dim = {0.4F, 0.4F, 0.4F, 1};
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
        for (const GLenum light : {GL_LIGHT1, GL_LIGHT2, GL_LIGHT3}) {
            const std::array<GLfloat, 4> position = {float(light % 4) * 3 - 6, 0, 0, 1};
            glEnable(light);
            glLightfv(light, GL_POSITION, position.data());
            glLightfv(light, GL_DIFFUSE, dim.data());
            glLightf(light, GL_SPOT_CUTOFF, 25);
            glLightf(light, GL_SPOT_EXPONENT, 8);
        }
    });
}

SCENE(foggy_wire_frame) {
    time_tori(state, [] {
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        glEnable(GL_FOG);
        glFogf(GL_FOG_DENSITY, 0.08F);
    });
}

SCENE(alpha_tested_texture) {
    time_tori(state, [] {
        turn_on_texture(GL_LINEAR);
        glEnable(GL_ALPHA_TEST);
        glAlphaFunc(GL_GREATER, 0.2F);
    });
}

SCENE(stencil_counting) {
    time_tori(state, [] {
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_GREATER, 2, ~0U);
        glStencilOp(GL_KEEP, GL_INCR, GL_INCR);
    });
}

SCENE(double_precision_calls) {
    const Torus torus(24);
    const auto send = [](const Torus::Vertex& vertex) {
        glNormal3d(vertex.normal[0], vertex.normal[1], vertex.normal[2]);
        glVertex3d(vertex.position[0], vertex.position[1], vertex.position[2]);
    };
    Stage stage(state);
    stage.look_in_perspective();
    turn_on_light();
    stage.time([&](int /*frame*/) { in_rows(4, [&] { torus.draw_with(send); }); });
}

SCENE(many_small_lists) {
    Stage stage(state);
    stage.look_in_perspective();
    turn_on_light();
    glEnable(GL_NORMALIZE);
    glNewList(1, GL_COMPILE);
    glScalef(0.09F, 0.09F, 0.09F);
    Torus(3).draw();
    glEndList();
    stage.time([](int /*frame*/) { in_rows(50, [] { glCallList(1); }); });
}

SCENE(mipmapped_floor) {
    Stage stage(state);
    stage.look_in_perspective();
    turn_on_texture(GL_LINEAR_MIPMAP_LINEAR);
    stage.time([](int /*frame*/) {
        glBegin(GL_QUADS);
        for (const auto& [x, z] : {std::pair{-40, -40}, {40, -40}, {40, 40}, {-40, 40}}) {
            glTexCoord2i(x, z);
            glVertex3i(x, 0, z);
        }
        glEnd();
    });
}

SCENE(indexed_mesh) { time_mesh(state, 250); }

// For growth with the triangles.
SCENE(triangles_x1) { time_mesh(state, 158); }
SCENE(triangles_x10) { time_mesh(state, 500); }

}  // namespace
}  // namespace bench
