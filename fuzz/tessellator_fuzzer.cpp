// Tessellates any contours, given in any order of calls. When they are flat and of ordinary size, a probe
// point must be covered once if the winding rule calls it inside, and not at all otherwise.
#include <GL/glu.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <deque>
#include <vector>

#include "numbers.h"

namespace {

using Point = std::array<GLdouble, 3>;
using Contour = std::vector<Point>;

struct Job {
    std::deque<Point> points;
    Contour triangles;
};

/// Well clear of any line through two of the usual points.
constexpr Point kProbe{0.43157, 0.29113};

int winding_number(const Contour& contour, bool& too_close) {
    int winding = 0;
    for (size_t i = 0; i < contour.size(); ++i) {
        const Point &a = contour[i], &b = contour[(i + 1) % contour.size()];
        if ((a[1] > kProbe[1]) == (b[1] > kProbe[1])) continue;
        const double x = a[0] + (b[0] - a[0]) * (kProbe[1] - a[1]) / (b[1] - a[1]);
        too_close |= std::abs(x - kProbe[0]) < 1e-5;
        if (x > kProbe[0]) winding += b[1] > a[1] ? 1 : -1;
    }
    return winding;
}

void check_coverage(const std::vector<Contour>& contours, const Contour& triangles, int rule) {
    bool too_close = false;
    int winding = 0, covered = 0;
    for (const Contour& contour : contours) winding += winding_number(contour, too_close);
    for (auto corner = triangles.begin(); corner != triangles.end(); corner += 3) {
        covered += winding_number({corner, corner + 3}, too_close);
    }
    const std::array inside{winding % 2 != 0, winding != 0, winding > 0, winding < 0, std::abs(winding) >= 2};
    if (!too_close && covered != inside[rule]) std::abort();
}

GLUtesselator* new_tessellator(bool edge_flags) {
    const auto vertex = +[](Point* point, Job* job) {
        if (job) job->triangles.push_back(*point);
    };
    const auto combine = +[](const GLdouble* at, void**, GLfloat*, void** made, Job* job) {
        if (job) *made = &job->points.emplace_back(Point{at[0], at[1], at[2]});
    };
    GLUtesselator* const tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_VERTEX_DATA, reinterpret_cast<_GLUfuncptr>(vertex));
    gluTessCallback(tess, GLU_TESS_COMBINE_DATA, reinterpret_cast<_GLUfuncptr>(combine));
    if (edge_flags)
        gluTessCallback(tess, GLU_TESS_EDGE_FLAG, reinterpret_cast<_GLUfuncptr>(+[](GLboolean) {}));
    return tess;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    FuzzedDataProvider input(data, std::min<size_t>(size, 300));
    const auto number = [&] { return chalk::fuzz::awkward_number(input); };
    const bool orderly = input.ConsumeBool();
    const int rule = input.ConsumeIntegralInRange(0, 4);
    GLUtesselator* const tess = new_tessellator(orderly || input.ConsumeBool());
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD + rule);
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, !orderly && input.ConsumeBool());
    if (orderly) gluTessNormal(tess, 0, 0, 1);
    if (!orderly && input.ConsumeBool()) gluTessNormal(tess, number(), number(), number());

    Job job;
    std::vector<Contour> contours;
    bool ordinary = true;
    const auto remembers = [&] { return orderly || input.ConsumeIntegral<uint8_t>() < 240; };
    if (remembers()) gluTessBeginPolygon(tess, &job);
    while (input.remaining_bytes() > 0) {
        if (remembers()) gluTessBeginContour(tess);
        Contour& contour = contours.emplace_back(input.ConsumeIntegralInRange(0, 24));
        for (Point& point : contour) {
            point = {number(), number(), orderly ? 0 : number()};
            ordinary &= std::abs(point[0]) < 100 && std::abs(point[1]) < 100;
            gluTessVertex(tess, point.data(), &job.points.emplace_back(point));
        }
        if (remembers()) gluTessEndContour(tess);
    }
    if (remembers()) gluTessEndPolygon(tess);
    gluDeleteTess(tess);
    if (orderly && ordinary) check_coverage(contours, job.triangles, rule);
    return 0;
}
