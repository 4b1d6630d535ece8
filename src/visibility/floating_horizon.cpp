// The floating horizon. Curves are drawn from the front to the back, while two arrays keep the highest and
// the lowest that the drawing has reached in each column. Whatever comes later between the two is hidden.
#include "chalk/scene.h"
#include "visibility/plot_support.h"

namespace chalk::visibility {
namespace {

class Horizons {
public:
    explicit Horizons(const PlotView& view)
        : view_(view),
          upper_(view.width * kColumnsPerPixel + 1, -Box::kInfinity),
          lower_(upper_.size(), Box::kInfinity) {}

    /// The horizons move only afterwards, so that a curve does not hide itself.
    void draw(const std::vector<Point3>& curve) {
        std::vector<Segment> segments;
        for (size_t i = 1; i < curve.size(); ++i) {
            if (const auto segment = in_window({curve[i - 1], curve[i]}, view_)) segments.push_back(*segment);
        }
        for (const Segment& segment : segments) draw_visible_parts(segment);
        for (const Segment& segment : segments) widen_by(segment);
    }

    std::vector<Segment> take_drawing() { return std::move(drawing_); }

private:
    static constexpr int kColumnsPerPixel = 4;

    size_t column_of(Point3 p) const {
        return std::min(size_t(std::max(p.x, 0.0) * kColumnsPerPixel), upper_.size() - 1);
    }

    /// Enough that a step skips no column, and is as fine up and down.
    static int steps_along(const Segment& segment) {
        const Vec3d along = segment.to - segment.from;
        return int(std::max(std::abs(along.x), std::abs(along.y)) * kColumnsPerPixel) + 1;
    }

    void draw_visible_parts(const Segment& segment) {
        const int steps = steps_along(segment);
        const auto at = [&](double step) { return between(segment.from, segment.to, step / steps); };
        bool pen_down = false;
        for (int step = 0; step < steps; ++step) {
            const Point3 p = at(step + 0.5);
            const bool visible = p.y > upper_[column_of(p)] || p.y < lower_[column_of(p)];
            if (visible && !pen_down) drawing_.push_back({at(step), at(step)});
            if (visible) drawing_.back().to = at(step + 1);
            pen_down = visible;
        }
    }

    void widen_by(const Segment& segment) {
        const int steps = steps_along(segment);
        for (int step = 0; step <= steps; ++step) {
            const Point3 p = between(segment.from, segment.to, double(step) / steps);
            upper_[column_of(p)] = std::max(upper_[column_of(p)], p.y);
            lower_[column_of(p)] = std::min(lower_[column_of(p)], p.y);
        }
    }

    PlotView view_;
    std::vector<double> upper_, lower_;
    std::vector<Segment> drawing_;
};

/// From the middle of the grid. The eye is the one point that projection sends to infinity along -z.
Vec3d towards_viewer(const HeightField& field, const PlotView& view) {
    const std::optional<Mat4d> clip_to_world = inverse(view.world_to_clip);
    if (!clip_to_world) throw std::invalid_argument("the view's matrix is singular");
    const Vec4d eye = *clip_to_world * Vec4d{0, 0, -1, 0};
    return eye.xyz() - Vec3d{field.x_min + field.x_max, field.y_min + field.y_max, 0} * (eye.w / 2);
}

std::vector<std::vector<Point3>> curves_from_the_front(const HeightField& field, Vec3d to_viewer) {
    const bool constant_y = std::abs(to_viewer.y) >= std::abs(to_viewer.x);
    std::vector<std::vector<Point3>> curves((constant_y ? field.y_steps : field.x_steps) + 1);
    for (int j = 0; j <= field.y_steps; ++j) {
        for (int i = 0; i <= field.x_steps; ++i) curves[constant_y ? j : i].push_back(field.sample(i, j));
    }
    const Vec3d first_to_last = curves.back()[0] - curves.front()[0];
    const bool last_is_nearer =
        (constant_y ? first_to_last.y * to_viewer.y : first_to_last.x * to_viewer.x) > 0;
    if (last_is_nearer) std::ranges::reverse(curves);
    return curves;
}

}  // namespace

std::vector<Segment> floating_horizon(const HeightField& field, const PlotView& view) {
    require_grid(field);
    require(view.width > 0 && view.height > 0 && std::max(view.width, view.height) <= kMaxWindowSize,
            "a view's width and height must be between 1 and kMaxWindowSize");
    const auto curves = curves_from_the_front(field, towards_viewer(field, view));
    Horizons horizons(view);
    for (size_t i = 0; i < curves.size(); ++i) {
        // Without the side edges, far curves would show through the gaps between the ends of near ones.
        if (i > 0) {
            horizons.draw({curves[i - 1].front(), curves[i].front()});
            horizons.draw({curves[i - 1].back(), curves[i].back()});
        }
        horizons.draw(curves[i]);
    }
    return horizons.take_drawing();
}

}  // namespace chalk::visibility
