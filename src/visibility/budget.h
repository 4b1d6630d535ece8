// Polygons that all cut through one another need a number of pieces that grows with the cube of their number.
// A method refuses such a scene instead of running on for hours. Work is counted, never timed, so that a
// scene is refused on every machine or on none.
#pragma once

#include "chalk/scene.h"

namespace chalk::visibility {

class Budget {
public:
    Budget(int64_t limit, const char* unit) : limit_(limit), unit_(unit) {}

    static Budget of_splits() { return {2'000'000, "splits"}; }
    static Budget of_tests() { return {400'000'000, "tests between polygons"}; }

    void spend(int64_t amount = 1) {
        spent_ += amount;
        if (spent_ <= limit_) return;
        throw TooComplex("the polygons overlap so much that they need more than the limit of " +
                         std::to_string(limit_) + " " + unit_);
    }

    int64_t spent() const { return spent_; }

private:
    int64_t limit_, spent_ = 0;
    const char* unit_;
};

}  // namespace chalk::visibility
