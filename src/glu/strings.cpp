// What GLU says about itself and about errors (GLU 1.3, chapters 2 and 8).
#include <GL/glu.h>

#include <algorithm>
#include <array>
#include <string_view>

namespace chalk::glu {
namespace {

/// GLU_NURBS_ERROR1 and on. Some describe faults that only other implementations can have.
constexpr std::array<const char*, 37> kNurbsMessages{
    "the spline's order is less than 1 or more than 24",
    "a spline needs at least twice as many knots as its order",
    "the knots leave no range to draw",
    "a knot is less than the one before it",
    "a knot is repeated more often than the spline's order",
    "gluEndCurve is missing",
    "gluBeginCurve is missing",
    "a curve or surface needs one map of vertices, and at most one of any other kind",
    "a piecewise linear curve can only trim",
    "the maps have no parameter range in common",
    "the maps have no parameter range in common",
    "gluEndTrim is missing before gluEndSurface",
    "gluBeginSurface is missing",
    "a trimming curve's type must be GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3",
    "gluBeginSurface is missing before gluBeginTrim",
    "gluEndTrim is missing",
    "gluBeginTrim is missing",
    "a trimming loop is empty or not finite",
    "gluBeginTrim is missing before gluPwlCurve",
    "a piecewise linear trimming curve is used twice",
    "piecewise linear and NURBS curves are mixed",
    "a trimming type is used outside a trimming loop, or another type inside one",
    "a NURBS curve is used twice",
    "NURBS and piecewise linear curves are mixed",
    "a NURBS surface is used twice",
    "no such property",
    "gluEndSurface is missing",
    "trimming loops must run anticlockwise round what is kept, and clockwise round holes",
    "trimming curves cross",
    "unused error code",
    "the curves of a trimming loop do not meet end to end",
    "a knot is missing or not finite",
    "a count of points is negative",
    "a stride is negative",
    "unknown type of map",
    "the control points are a null pointer",
    "a piecewise linear trimming curve repeats a point",
};

const char* error_message(GLenum error) {
    switch (error) {
        case GL_NO_ERROR: return "no error";
        case GL_INVALID_ENUM:
        case GLU_INVALID_ENUM: return "invalid enumerant";
        case GL_INVALID_VALUE:
        case GLU_INVALID_VALUE: return "invalid value";
        case GL_INVALID_OPERATION:
        case GLU_INVALID_OPERATION: return "invalid operation";
        case GL_OUT_OF_MEMORY:
        case GLU_OUT_OF_MEMORY: return "out of memory";
        case GL_STACK_OVERFLOW: return "stack overflow";
        case GL_STACK_UNDERFLOW: return "stack underflow";
        case GL_INVALID_FRAMEBUFFER_OPERATION: return "invalid framebuffer operation";
        case GL_TABLE_TOO_LARGE: return "table too large";
        case GLU_INCOMPATIBLE_GL_VERSION: return "incompatible gl version";
        case GLU_TESS_MISSING_BEGIN_POLYGON: return "gluTessBeginPolygon is missing";
        case GLU_TESS_MISSING_BEGIN_CONTOUR: return "gluTessBeginContour is missing";
        case GLU_TESS_MISSING_END_POLYGON: return "gluTessEndPolygon is missing";
        case GLU_TESS_MISSING_END_CONTOUR: return "gluTessEndContour is missing";
        case GLU_TESS_COORD_TOO_LARGE: return "a coordinate is beyond GLU_TESS_MAX_COORD";
        case GLU_TESS_NEED_COMBINE_CALLBACK: return "edges cross: register a GLU_TESS_COMBINE callback";
        default: break;
    }
    const GLenum index = error - GLU_NURBS_ERROR1;
    return index < kNurbsMessages.size() ? kNurbsMessages[index] : nullptr;
}

const GLubyte* as_gl_string(const char* text) { return reinterpret_cast<const GLubyte*>(text); }

bool has_word(std::string_view text, std::string_view word) {
    while (!text.empty()) {
        const size_t end = std::min(text.find(' '), text.size());
        if (end > 0 && text.substr(0, end) == word) return true;
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return false;
}

}  // namespace
}  // namespace chalk::glu

using namespace chalk::glu;

const GLubyte* gluErrorString(GLenum error) { return as_gl_string(error_message(error)); }

const GLubyte* gluGetString(GLenum name) {
    switch (name) {
        case GLU_VERSION: return as_gl_string("1.3");
        case GLU_EXTENSIONS: return as_gl_string("GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess ");
        default: return nullptr;
    }
}

GLboolean gluCheckExtension(const GLubyte* name, const GLubyte* extensions) {
    return name && extensions &&
           has_word(reinterpret_cast<const char*>(extensions), reinterpret_cast<const char*>(name));
}
