// Area subdivision along polygon boundaries. The nearest polygon is a biscuit cutter: what lies outside it is
// a new problem, and what lies inside and behind it is hidden. If something inside turns out to be in front,
// that cuts in its turn.
#include <tuple>

#include "chalk/split.h"
#include "chalk/visibility.h"
#include "visibility/budget.h"
#include "visibility/face.h"

namespace chalk::visibility {
namespace {

struct Shard {
    const Face* face;
    Outline outline;
    bool is_backdrop = false;  ///< it has been the cutter, and all else in its area is in front of it
};
using Shards = std::vector<Shard>;

class BoundarySubdivision {
public:
    std::vector<Piece> run(const std::vector<Face>& faces) {
        Shards whole;
        for (const Face& face : faces) whole.push_back({&face, face.outline});
        add_area(std::move(whole));
        while (!areas_.empty()) {
            Shards area = std::move(areas_.back());
            areas_.pop_back();
            cut(std::move(area));
        }
        return std::move(visible_);
    }

private:
    void add_area(Shards area) {
        if (area.size() == 1) visible_.push_back({std::move(area[0].outline), area[0].face->polygon});
        if (area.size() > 1) areas_.push_back(std::move(area));
    }

    static Shard take_nearest(Shards& area) {
        const auto nearest = std::ranges::min_element(area, {}, [](const Shard& shard) {
            return std::tuple(shard.is_backdrop, shard.face->box.min.z, -shard.face->rank);
        });
        Shard cutter = std::move(*nearest);
        area.erase(nearest);
        return cutter;
    }

    /// Leaves in `area` what is in front of the wall, and returns the rest.
    Shards take_outside(Shards& area, const Plane& wall) {
        work_.spend(std::ssize(area));
        Shards outside;
        for (Shard& shard : area) {
            const Side side = side_of(shard.outline, wall, kOnEdge);
            if (side == Side::front) continue;
            if (side == Side::both) splits_.spend();
            if (side != Side::on) {
                outside.push_back({shard.face, back_part(shard.outline, wall, kOnEdge), shard.is_backdrop});
            }
            shard.outline = front_part(shard.outline, wall, kOnEdge);
        }
        drop_empty(area);
        return outside;
    }

    static void remove_hidden(Shards& inside, const Face& cutter) {
        for (Shard& shard : inside) {
            if (shard.is_backdrop) shard.outline.clear();
            const bool coplanar = side_of(shard.outline, cutter.plane, kSameDepth) == Side::on;
            if (coplanar && shard.face->rank > cutter.rank) continue;
            shard.outline = front_part(shard.outline, cutter.plane, kSameDepth);
        }
        drop_empty(inside);
    }

    static void drop_empty(Shards& area) {
        std::erase_if(area, [](const Shard& shard) { return shard.outline.empty(); });
    }

    void cut(Shards area) {
        Shard cutter = take_nearest(area);
        // The walls of a speck have no reliable direction, and it hides nothing.
        if (area_vector(cutter.outline).z > 1e-6) {
            for (size_t corner = 0; corner < cutter.outline.size(); ++corner) {
                add_area(take_outside(area, wall_of(cutter.outline, corner)));
            }
            remove_hidden(area, *cutter.face);
            cutter.is_backdrop = true;
            area.push_back(std::move(cutter));
        }
        add_area(std::move(area));
    }

    std::vector<Shards> areas_;
    std::vector<Piece> visible_;
    Budget splits_ = Budget::of_splits(), work_ = Budget::of_tests();
};

}  // namespace

std::vector<Piece> visible_pieces(const Scene& scene) { return BoundarySubdivision().run(all_faces(scene)); }

}  // namespace chalk::visibility
