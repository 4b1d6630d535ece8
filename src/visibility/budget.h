// A limit on a method's work, so that no scene runs on for hours. Work is counted, never timed, so that a
// scene meets the limit on every machine or on none.
#pragma once

#include "chalk/scene.h"

namespace chalk::visibility {

class Budget {
public:
    Budget(int64_t limit, const char* unit) : limit_(limit), unit_(unit) {}

    static Budget of_splits() { return {2'000'000, "splits"}; }
    static Budget of_tests() { return {400'000'000, "tests between polygons"}; }

    /// Far more than the polygons of ordinary solids need. See untangle.h for what happens beyond.
    static Budget of_splits_among(size_t polygons) { return {30'000 + 4 * int64_t(polygons), "splits"}; }
    static Budget of_tests_among(size_t polygons) {
        return {2'000'000 + 200 * int64_t(polygons), "tests between polygons"};
    }

    void spend(int64_t amount = 1) {
        spent_ += amount;
        if (spent_ <= limit_) return;
        throw TooComplex("the polygons overlap so much that they need more than the limit of " +
                         std::to_string(limit_) + " " + unit_);
    }

    int64_t limit() const { return limit_; }
    int64_t spent() const { return spent_; }

private:
    int64_t limit_, spent_ = 0;
    const char* unit_;
};

}  // namespace chalk::visibility
