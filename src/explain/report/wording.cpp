#include "explain/report/wording.h"

#include "raster/grid.h"

namespace chalk::explain {

std::string figure(double value) {
    const double size = std::abs(value);
    if (std::isnan(value)) return "NaN";
    if (size < 1e-12) return "0";
    return size >= 100 && size < 1e10 ? format("{:.0f}", value) : format("{:.3g}", value);
}

std::string figures(double low, double high) {
    return figure(low) == figure(high) ? figure(low) : figure(low) + " to " + figure(high);
}

std::string triple(double x, double y, double z) {
    const double rounding = 1e-6 * std::max({std::abs(x), std::abs(y), std::abs(z)});
    const auto part = [&](double value) {
        return figure(std::abs(value) < rounding && std::isfinite(rounding) ? 0 : value);
    };
    return format("({}, {}, {})", part(x), part(y), part(z));
}

std::string color_text(uint32_t packed) {
    const Vec4f color = unpack_color(packed);
    return format("({:.2g}, {:.2g}, {:.2g})", color.x, color.y, color.z);
}

std::string counted(size_t count, std::string_view noun) {
    if (count != 1 && noun == "vertex") return format("{} vertices", count);
    return format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

const char* shape_name(GLenum mode) {
    if (mode == GL_POINTS) return "point";
    if (mode <= GL_LINE_STRIP) return "line";
    if (mode <= GL_TRIANGLE_FAN) return "triangle";
    return mode == GL_POLYGON ? "polygon" : "quad";
}

std::string place(const Site& site) {
    const SourceLine& source = source_line(site);
    return source.file.empty() ? "" : format(" ({}:{})", source.file, source.line);
}

}  // namespace chalk::explain
