// scenes FOLDER: draws one picture for each use of GLU, with whichever libGLU the loader finds.
#include <GL/glu.h>
#include <GL/osmesa.h>

#include <array>
#include <cmath>
#include <deque>
#include <fstream>
#include <string>
#include <vector>

namespace {

constexpr int kSize = 240;

class Album {
public:
    explicit Album(std::string folder) : folder_(std::move(folder)) {
        OSMesaMakeCurrent(context_, pixels_.data(), GL_UNSIGNED_BYTE, kSize, kSize);
        OSMesaPixelStore(OSMESA_Y_UP, 0);
    }
    ~Album() { OSMesaDestroyContext(context_); }

    template <typename Draw>
    void add(const std::string& name, Draw&& draw) {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
        draw();
        glFinish();
        glPopAttrib();
        std::ofstream file(folder_ + "/" + name + ".ppm", std::ios::binary);
        file << "P6 " << kSize << ' ' << kSize << " 255\n";
        for (const auto& pixel : pixels_) file.write(pixel.data(), 3);
    }

private:
    std::string folder_;
    std::vector<std::array<char, 4>> pixels_{size_t{kSize} * kSize};
    OSMesaContext context_ = OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 0, nullptr);
};

void look_at_lit_scene() {
    glMatrixMode(GL_PROJECTION);
    gluPerspective(35, 1, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(2, -3, 3, 0, 0, 0, 0, 0, 1);
    for (const GLenum feature : {GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_NORMALIZE, GL_AUTO_NORMAL}) {
        glEnable(feature);
    }
    const GLfloat ambient[] = {1, 0.7F, 0.4F, 1};
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, ambient);
}

void use_chequered_texture(int width, int height) {
    std::vector<GLubyte> texels;
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            texels.insert(texels.end(), {GLubyte(255 * x / width), GLubyte(255 * y / height),
                                         GLubyte((x / 5 + y / 5) % 2 * 255), 255});
        }
    }
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, width, height, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    glEnable(GL_TEXTURE_2D);
}

struct Choice {
    std::string name;
    GLenum value;
};

void add_quadrics(Album& album, const std::string& name, void (*draw)(GLUquadric*)) {
    const auto add = [&](const std::string& variant, auto&& set_up) {
        album.add(name + "_" + variant, [&] {
            look_at_lit_scene();
            GLUquadric* const quadric = gluNewQuadric();
            set_up(quadric);
            draw(quadric);
            gluDeleteQuadric(quadric);
        });
    };
    for (const Choice& style : {Choice{"fill", GLU_FILL},
                                {"line", GLU_LINE},
                                {"silhouette", GLU_SILHOUETTE},
                                {"point", GLU_POINT}}) {
        add(style.name, [&](GLUquadric* quadric) { gluQuadricDrawStyle(quadric, style.value); });
    }
    add("flat", [](GLUquadric* quadric) {
        glShadeModel(GL_FLAT);
        gluQuadricNormals(quadric, GLU_FLAT);
    });
    add("inside", [](GLUquadric* quadric) {
        glEnable(GL_CULL_FACE);
        glRotated(180, 1, 0, 0);
        gluQuadricOrientation(quadric, GLU_INSIDE);
    });
    add("textured", [](GLUquadric* quadric) {
        use_chequered_texture(32, 32);
        gluQuadricTexture(quadric, GL_TRUE);
    });
}

void add_mipmaps(Album& album, int width, int height) {
    album.add("mipmaps_" + std::to_string(width) + "x" + std::to_string(height), [&] {
        use_chequered_texture(width, height);
        glFrustum(-1, 1, -1, 1, 1, 100);
        glBegin(GL_QUADS);
        for (const auto [s, t] : {std::array{0, 0}, {4, 0}, {4, 12}, {0, 12}}) {
            glTexCoord2i(s, t);
            glVertex3i(s - 2, -1, -1 - t);
        }
        glEnd();
    });
}

using Corner = std::array<GLdouble, 3>;

void add_tessellation(Album& album, const Choice& rule, bool boundary_only) {
    album.add("tess_" + rule.name + (boundary_only ? "_boundary" : ""), [&] {
        std::vector<std::vector<Corner>> contours{{{0, .9}, {-.55, -.75}, {.85, .3}, {-.85, .3}, {.55, -.75}},
                                                  {{-.95, -.5}, {-.95, .6}, {-.1, .55}, {-.15, -.9}},
                                                  {{.3, -.3}, {.95, -.35}, {.9, .8}, {.25, .7}}};
        std::deque<Corner> crossings;
        const auto combine = +[](const GLdouble* at, void**, GLfloat*, void** made, std::deque<Corner>* all) {
            *made = &all->emplace_back(Corner{at[0], at[1], at[2]});
        };
        const auto vertex = +[](const GLdouble* at) {
            glColor3d(0.5 + at[0] / 2, 0.5 + at[1] / 2, 1);
            glVertex3dv(at);
        };
        GLUtesselator* const tess = gluNewTess();
        gluTessCallback(tess, GLU_TESS_BEGIN, reinterpret_cast<_GLUfuncptr>(glBegin));
        gluTessCallback(tess, GLU_TESS_VERTEX, reinterpret_cast<_GLUfuncptr>(vertex));
        gluTessCallback(tess, GLU_TESS_END, glEnd);
        gluTessCallback(tess, GLU_TESS_COMBINE_DATA, reinterpret_cast<_GLUfuncptr>(combine));
        gluTessProperty(tess, GLU_TESS_WINDING_RULE, rule.value);
        gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, boundary_only);
        gluTessBeginPolygon(tess, &crossings);
        for (std::vector<Corner>& contour : contours) {
            gluTessBeginContour(tess);
            for (Corner& corner : contour) gluTessVertex(tess, corner.data(), corner.data());
            gluTessEndContour(tess);
        }
        gluTessEndPolygon(tess);
        gluDeleteTess(tess);
    });
}

/// A hill of `side` by `side` control points.
void give_hill(GLUnurbs* nurbs, int side) {
    std::vector<GLfloat> points, knots(3, 0);
    for (int i = 0; i < side; ++i) {
        for (int j = 0; j < side; ++j) {
            const float x = 2.0F * i / (side - 1) - 1, y = 2.0F * j / (side - 1) - 1;
            points.insert(points.end(), {x, y, std::abs(x) < 0.9F && std::abs(y) < 0.9F ? 0.9F : -0.4F});
        }
    }
    for (int i = 0; i <= side - 3; ++i) knots.push_back(float(i) / (side - 3));
    knots.insert(knots.end(), 3, 1);
    gluNurbsSurface(nurbs, side + 4, knots.data(), side + 4, knots.data(), 3 * side, 3, points.data(), 4, 4,
                    GL_MAP2_VERTEX_3);
}

void give_arched_hole(GLUnurbs* nurbs) {
    GLfloat border[] = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0}, sill[] = {.8F, .3F, .5F, .15F, .3F, .3F};
    GLfloat arch[] = {.3F, .3F, .3F, .8F, .8F, .8F, .8F, .3F}, knots[] = {0, 0, 0, 0, 1, 1, 1, 1};
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, 5, border, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, 8, knots, 2, arch, 4, GLU_MAP1_TRIM_2);
    gluPwlCurve(nurbs, 3, sill, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
}

void give_winding_curve(GLUnurbs* nurbs) {
    GLfloat points[] = {-1, -1, 0, -1, 1, 1, 0, -2, 0, 1, 1, -1, 0, 1, 1, 1, -1, 0};
    GLfloat knots[] = {0, 0, 0, 0, 1, 2, 3, 3, 3, 3};
    glDisable(GL_LIGHTING);
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, 10, knots, 3, points, 4, GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
}

void add_nurbs(Album& album, const Choice& method, float tolerance) {
    const auto add = [&](const std::string& name, auto&& give) {
        album.add("nurbs_" + name + "_" + method.name, [&] {
            look_at_lit_scene();
            GLUnurbs* const nurbs = gluNewNurbsRenderer();
            gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, method.value);
            gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, tolerance);
            gluNurbsProperty(nurbs, GLU_PARAMETRIC_TOLERANCE, tolerance);
            give(nurbs);
            gluDeleteNurbsRenderer(nurbs);
        });
    };
    const auto surface = [](int side, bool trimmed, GLenum display_mode = GLU_FILL) {
        return [=](GLUnurbs* nurbs) {
            if (display_mode != GLU_FILL) glDisable(GL_LIGHTING);
            gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, display_mode);
            gluBeginSurface(nurbs);
            give_hill(nurbs, side);
            if (trimmed) give_arched_hole(nurbs);
            gluEndSurface(nurbs);
        };
    };
    add("curve", give_winding_curve);
    add("patch", surface(4, false));
    add("quilt", surface(6, false));
    add("trimmed", surface(4, true));
    add("outline", surface(5, false, GLU_OUTLINE_PATCH));
    add("wire", surface(4, false, GLU_OUTLINE_POLYGON));
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    Album album(argv[1]);
    add_quadrics(album, "sphere", [](GLUquadric* q) { gluSphere(q, 1.2, 14, 9); });
    add_quadrics(album, "cone", [](GLUquadric* q) { gluCylinder(q, 1, 0.3, 1.1, 13, 3); });
    add_quadrics(album, "disk", [](GLUquadric* q) { gluDisk(q, 0, 1.2, 11, 3); });
    add_quadrics(album, "sector", [](GLUquadric* q) { gluPartialDisk(q, 0.4, 1.2, 9, 2, 30, -250); });
    for (const auto [width, height] : {std::array{64, 64}, {50, 37}, {1, 32}, {100, 3}}) {
        add_mipmaps(album, width, height);
    }
    for (const Choice& rule : {Choice{"odd", GLU_TESS_WINDING_ODD},
                               {"nonzero", GLU_TESS_WINDING_NONZERO},
                               {"positive", GLU_TESS_WINDING_POSITIVE},
                               {"negative", GLU_TESS_WINDING_NEGATIVE},
                               {"twice", GLU_TESS_WINDING_ABS_GEQ_TWO}}) {
        add_tessellation(album, rule, false);
        add_tessellation(album, rule, true);
    }
    add_nurbs(album, {"path", GLU_PATH_LENGTH}, 25);
    add_nurbs(album, {"error", GLU_PARAMETRIC_ERROR}, 0.5F);
    add_nurbs(album, {"domain", GLU_DOMAIN_DISTANCE}, 1);
    add_nurbs(album, {"object", GLU_OBJECT_PATH_LENGTH}, 0.3F);
}
