// Steps that draw. Quadrilaterals and polygons are flat and convex, since GL defines no others.
#include "chalk/elementary.h"
#include "steps.h"

namespace chalk::differential {
namespace {

// A little past the default view volume, so that some of everything is clipped.
constexpr double kReach = 1.15;

void send_attributes(Script& s) {
    GL(glColor4f, s.real(0, 1), s.real(0, 1), s.real(0, 1), s.real(0, 1));
    GL(glNormal3f, s.real(-0.7, 0.7), s.real(-0.7, 0.7), s.real(-0.3, 1));
    GL(glTexCoord3f, s.real(-0.5, 1.5), s.real(-0.5, 1.5), s.real(-0.5, 1.5));
    GL(glMultiTexCoord2f, GL_TEXTURE1, s.real(-0.5, 1.5), s.real(-0.5, 1.5));
    GL(glSecondaryColor3fv, s.reals(3, 0, 0.5));
    GL(glFogCoordf, s.real(0, 3));
}

void draw_scattered(Script& s, GLenum mode, int count) {
    GL(glBegin, mode);
    for (int i = 0; i < count; ++i) {
        send_attributes(s);
        GL(glVertex3fv, s.reals(3, -kReach, kReach));
    }
    GL(glEnd);
}

/// Corners on an ellipse in space. A strip takes them from the two sides in turn.
void draw_convex(Script& s, GLenum mode, int count) {
    const GLfloat* centre = s.reals(3, -0.5, 0.5);
    const auto [dy, dx] = elementary::sine_cosine_degrees(s.real(0, 360));
    const double length = s.real(0.2, 1), breadth = s.real(0.2, 1), side = s.chance(0.5) ? 1 : -1;
    const double a[] = {length * dx, length * dy, s.real(-0.9, 0.9)};
    const double b[] = {-side * breadth * dy, side * breadth * dx, s.real(-0.9, 0.9)};
    const bool is_strip = mode == GL_QUAD_STRIP || mode == GL_TRIANGLE_STRIP;
    GL(glBegin, mode);
    for (int i = 0; i < count; ++i) {
        const int place = !is_strip ? i : i % 2 ? count - 1 - i / 2 : i / 2;
        const auto [sine, cosine] = elementary::sine_cosine_step(place, count);
        const auto along = [&, u = cosine, v = sine](int axis) {
            return centre[axis] + u * a[axis] + v * b[axis];
        };
        send_attributes(s);
        if (!is_strip && mode != GL_TRIANGLE_FAN) GL(glEdgeFlag, s.chance(0.8));
        GL(glVertex3f, along(0), along(1), along(2));
    }
    GL(glEnd);
    GL(glEdgeFlag, GL_TRUE);
}

}  // namespace

void draw_points(Script& s) { draw_scattered(s, GL_POINTS, s.integer(1, 12)); }

void draw_lines(Script& s) {
    const GLenum mode = s.one_of({GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP});
    draw_scattered(s, mode, s.integer(2, 7));
}

void draw_separate_lines(Script& s) { draw_scattered(s, GL_LINES, 6); }

void draw_polygons(Script& s) {
    const GLenum mode =
        s.one_of({GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS, GL_QUAD_STRIP, GL_POLYGON});
    const int count = s.integer(4, 7);
    if (mode == GL_TRIANGLES) return draw_scattered(s, mode, count);
    draw_convex(s, mode, count);
}

/// Vertices on the corners and centres of pixels, as a 2D program's are: every rule for a tie is in play.
void draw_on_pixel_grid(Script& s) {
    const float offset = s.chance(0.3) ? 0.5f : 0;
    const auto coordinate = [&] { return 8.0f * s.integer(0, kSide / 8) + offset; };
    GL(glPushMatrix);
    GL(glOrtho, 0, kSide, 0, kSide, -1, 1);
    GL(glBegin, s.one_of({GL_POINTS, GL_LINES, GL_LINE_LOOP, GL_TRIANGLES}));
    for (int i = 0; i < 6; ++i) {
        GL(glColor3fv, s.reals(3, 0, 1));
        GL(glVertex2f, coordinate(), coordinate());
    }
    GL(glEnd);
    GL(glRectf, coordinate(), coordinate(), coordinate(), coordinate());
    GL(glPopMatrix);
}

/// A logic operation turns an error in the last bit into a large one, so its colours must need no rounding.
void draw_exact_colours(Script& s) {
    GL(glShadeModel, GL_FLAT);
    GL(glColor4ubv, s.bytes(4));
    GL(glRectf, s.real(-1, 0), s.real(-1, 0), s.real(0, 1), s.real(0, 1));
}

void draw_from_arrays(Script& s) {
    constexpr int kCount = 6;
    GL(glPushClientAttrib, GL_CLIENT_VERTEX_ARRAY_BIT);
    GL(glVertexPointer, s.integer(2, 3), GL_FLOAT, 4 * s.integer(3, 4), s.reals(4 * kCount, -kReach, kReach));
    GL(glColorPointer, s.integer(3, 4), s.one_of({GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT}), 0,
       s.bytes(8 * kCount));
    GL(glNormalPointer, s.one_of({GL_BYTE, GL_SHORT}), 0, s.bytes(6 * kCount));
    GL(glTexCoordPointer, s.integer(1, 3), GL_FLOAT, 0, s.reals(3 * kCount, -0.5, 1.5));
    GL(glEnableClientState, GL_VERTEX_ARRAY);
    send_attributes(s);
    // The current value of an attribute is undefined once it has been drawn from an array.
    GL(glPushAttrib, GL_CURRENT_BIT);
    for (const GLenum array : {GL_COLOR_ARRAY, GL_NORMAL_ARRAY, GL_TEXTURE_COORD_ARRAY}) {
        if (s.chance(0.7)) GL(glEnableClientState, array);
    }

    const GLenum mode = s.one_of({GL_POINTS, GL_LINES, GL_LINE_LOOP, GL_TRIANGLES, GL_TRIANGLE_STRIP});
    if (s.chance(0.5)) {
        GL(glDrawArrays, mode, s.integer(0, 2), s.integer(3, 4));
    } else {
        GL(glDrawElements, mode, 4, GL_UNSIGNED_SHORT,
           s.array<GLushort>({5, 0, 3, GLushort(s.integer(1, 2))}));
    }
    GL(glPopAttrib);
    GL(glPopClientAttrib);
}

void draw_from_list(Script& s) {
    GL(glNewList, 1, s.one_of({GL_COMPILE, GL_COMPILE_AND_EXECUTE}));
    (s.chance(0.7) ? draw_polygons : draw_lines)(s);
    GL(glRotatef, s.real(20, 90), 0, 0, 1);
    GL(glEndList);
    GL(glCallList, 1);
}

void draw_evaluated(Script& s) {
    const int u_order = s.integer(2, 4), v_order = s.integer(2, 4);
    std::vector<GLfloat> net;
    for (int i = 0; i < u_order * v_order; ++i) {
        const int u = i % u_order, v = i / u_order;
        net.push_back(1.6f * u / (u_order - 1) - 0.8f + s.real(-0.15, 0.15));
        net.push_back(1.6f * v / (v_order - 1) - 0.8f + s.real(-0.15, 0.15));
        net.push_back(s.real(-0.8, 0.8));
    }
    GL(glMap2f, GL_MAP2_VERTEX_3, 0, 2, 3, u_order, -1, 1, 3 * u_order, v_order, s.array(net));
    GL(glMap2f, GL_MAP2_COLOR_4, 0, 2, 4, 2, -1, 1, 8, 2, s.reals(16, 0, 1));
    GL(glMap2f, GL_MAP2_TEXTURE_COORD_2, 0, 2, 2, 2, -1, 1, 4, 2, s.reals(8, 0, 1));
    // The default coordinates point nowhere in a cube map.
    GL(glTexCoord3f, 0.2f, 0.4f, 0.9f);
    GL(glMultiTexCoord3f, GL_TEXTURE1, 0.9f, 0.4f, 0.2f);
    GL(glEnable, GL_MAP2_VERTEX_3);
    GL(glEnable, s.one_of({GL_MAP2_COLOR_4, GL_MAP2_TEXTURE_COORD_2}));
    GL(glEnable, GL_AUTO_NORMAL);
    GL(glMapGrid2f, 5, 0, 2, 4, -1, 1);
    GL(glEvalMesh2, s.one_of({GL_FILL, GL_FILL, GL_LINE, GL_POINT}), s.integer(0, 1), 5, 0, s.integer(3, 4));
}

}  // namespace chalk::differential
