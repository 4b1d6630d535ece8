// What the C++ samples of this folder share: a white window of captioned panels, and a house to look at.
#pragma once

#include <GL/glut.h>
#include <chalk/geometry.h>

#include <cstdlib>
#include <string_view>

namespace board {

using namespace chalk;

inline constexpr Vec3d kInk{0.1, 0.1, 0.15}, kFaint{0.7, 0.7, 0.75}, kWhite{1, 1, 1};
inline constexpr Vec3d kRed{0.85, 0.25, 0.2}, kGreen{0.25, 0.65, 0.35}, kBlue{0.2, 0.45, 0.85};
inline constexpr Vec3d kYellow{0.95, 0.8, 0.35};

/// Opens the window and runs GLUT's loop. Esc ends it.
inline int run(int argc, char** argv, const char* title, int width, int height, void (*draw)()) {
    static void (*const draw_panels)() = draw;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(width, height);
    glutCreateWindow(title);
    glutDisplayFunc([] {
        glClearColor(1, 1, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        draw_panels();
        glutSwapBuffers();
    });
    glutKeyboardFunc([](unsigned char key, int, int) {
        if (key == 27) std::exit(0);
    });
    glutMainLoop();
    return 0;
}

inline void set_colour(Vec3d colour) { glColor3d(colour.x, colour.y, colour.z); }

inline void set_view(const Mat4d& world_to_clip) {
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixd(world_to_clip.to_array().data());
    glMatrixMode(GL_MODELVIEW);
}

/// Moves to one of `count` square panels in a row, and returns its side in pixels.
inline int panel(int index, int count, std::string_view caption) {
    const int side = std::min(glutGet(GLUT_WINDOW_WIDTH) / count, glutGet(GLUT_WINDOW_HEIGHT));
    glViewport(index * side, 0, side, side);
    set_view({});
    set_colour(kInk);
    glRasterPos3d(-0.92, -0.94, -1);
    for (const char letter : caption) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, letter);
    return side;
}

inline void draw(GLenum mode, std::span<const Point3> points, Vec3d colour) {
    set_colour(colour);
    glBegin(mode);
    for (const Point3& p : points) glVertex3d(p.x, p.y, p.z);
    glEnd();
}

inline void draw(const Segment& line, Vec3d colour) { draw(GL_LINES, Outline{line.from, line.to}, colour); }

/// `colour` under a light from the upper left.
inline Vec3d lit(Vec3d colour, Normal3 normal) {
    return colour * (0.72 + 0.28 * dot(normal.direction, normalized(Vec3d{-1, 3, 2})));
}

/// Shaded and outlined, with the depth test.
inline void draw_solid(std::span<const Outline> faces, Vec3d colour = kYellow) {
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
    for (const Outline& face : faces) {
        draw(GL_POLYGON, face, lit(colour, plane_of(face).normal()));
        draw(GL_LINE_LOOP, face, kInk);
    }
    glDisable(GL_DEPTH_TEST);
}

/// Two units each way, with its gable and its porch towards +z.
inline std::vector<Outline> house() {
    const Outline gable{{-1, -1, 1}, {1, -1, 1}, {1, 0.3, 1}, {0, 1, 1}, {-1, 0.3, 1}};
    const Vec3d back{0, 0, -2};
    std::vector<Outline> faces = faces_of({{0.1, -1, 1}, {0.7, -0.1, 1.3}});
    Outline rear;
    for (size_t i = 0; i < gable.size(); ++i) {
        const Point3 from = gable[i], to = gable[(i + 1) % gable.size()];
        faces.push_back({to, from, from + back, to + back});
        rear.insert(rear.begin(), from + back);
    }
    faces.push_back(gable);
    faces.push_back(rear);
    return faces;
}

}  // namespace board
