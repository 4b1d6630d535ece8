// The A-buffer: a list of fragments for each pixel, each with a mask of the samples that it covers.
// Transparent polygons may come in any order, and edges and intersections are antialiased.
#pragma once

#include "chalk/scene.h"

namespace chalk::visibility {

struct Face;

class ABuffer {
public:
    static constexpr int kSamplesAcross = 4, kSamples = kSamplesAcross * kSamplesAcross;

    struct Fragment {
        int polygon;
        uint16_t coverage;  ///< a bit for each sample, row by row from the bottom left
        double depth;       ///< at the pixel's centre
    };

    /// What some of a pixel's samples see: polygons from the back to the front, of which only the first can
    /// be opaque.
    struct Stack {
        std::vector<int> polygons;
        int samples;
    };

    explicit ABuffer(const Scene& scene, const Watcher& watcher = {});
    ABuffer(const ABuffer&) = delete;
    ABuffer& operator=(const ABuffer&) = delete;
    ~ABuffer();

    /// Nearest first. Fragments behind a whole opaque one may be missing.
    std::vector<Fragment> fragments(int x, int y) const;

    /// The different stacks at a pixel. Their samples add up to kSamples.
    std::vector<Stack> stacks(int x, int y) const;

    /// Blends each stack over the background, and averages. `colours` has an RGBA colour for each polygon.
    Vec3d colour(int x, int y, std::span<const Vec4d> colours, Vec3d background) const;

    /// "fragments", "pixels with a list" and "longest list".
    Counts counts() const;

private:
    static constexpr int kEndOfList = -1;

    struct Link {
        int face, next;
        uint16_t coverage;
    };
    class Builder;

    void stack_at_sample(int x, int y, int sample, std::vector<int>& stack) const;
    int first_link(int x, int y) const { return heads_[size_t(y) * width_ + x]; }

    int width_;
    std::vector<Face> faces_;
    std::vector<int> heads_;
    std::vector<Link> links_;
};

}  // namespace chalk::visibility
