#include <sstream>

#include "chalk/hidden_line.h"

namespace chalk::visibility {
namespace {

void write_path(std::ostream& svg, const LineDrawing& drawing, bool hidden, const char* attributes) {
    svg << R"(<path fill="none" )" << attributes << R"( d=")";
    for (const Stroke& stroke : drawing.strokes) {
        if (stroke.hidden != hidden) continue;
        const auto& [from, to] = stroke.segment;
        // In SVG, y runs down.
        svg << "\nM" << from.x << ' ' << drawing.height - from.y << 'L' << to.x << ' '
            << drawing.height - to.y;
    }
    svg << "\"/>\n";
}

}  // namespace

std::string to_svg(const LineDrawing& drawing, HiddenParts hidden_parts) {
    std::ostringstream svg;
    svg.imbue(std::locale::classic());
    svg.precision(2);
    svg << std::fixed << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << drawing.width
        << R"(" height=")" << drawing.height << R"(" viewBox="0 0 )" << drawing.width << ' ' << drawing.height
        << "\">\n"
        << R"(<rect width="100%" height="100%" fill="white"/>)" << '\n';
    if (hidden_parts == HiddenParts::dashed) {
        write_path(svg, drawing, true, R"(class="hidden" stroke="gray" stroke-dasharray="4 4")");
    }
    write_path(svg, drawing, false, R"(class="visible" stroke="black" stroke-linecap="round")");
    svg << "</svg>\n";
    return svg.str();
}

}  // namespace chalk::visibility
