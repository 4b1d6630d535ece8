#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <optional>

namespace chalk::glut {

/// Timers fire by deadline, and ties in the order in which they were set.
class Timers {
public:
    using Time = std::chrono::nanoseconds;

    struct Timer {
        Time deadline;
        std::function<void()> action;
    };

    void add(Time now, Time delay, std::function<void()> action) {
        (delay.count() > 0 ? waiting_ : for_next_turn_).emplace(now + delay, std::move(action));
    }

    /// A timer with no delay waits for this. Otherwise one that sets itself again would stop the loop.
    void begin_turn() { waiting_.merge(for_next_turn_); }

    std::optional<Timer> take_due(Time limit) {
        if (waiting_.empty() || waiting_.begin()->first > limit) return std::nullopt;
        auto first = waiting_.extract(waiting_.begin());
        return Timer{first.key(), std::move(first.mapped())};
    }

    std::optional<Time> next_deadline() const {
        const auto& soonest = for_next_turn_.empty() ? waiting_ : for_next_turn_;
        return soonest.empty() ? std::nullopt : std::optional(soonest.begin()->first);
    }

private:
    std::multimap<Time, std::function<void()>> waiting_, for_next_turn_;
};

}  // namespace chalk::glut
