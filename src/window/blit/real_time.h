// The machine's own time, which goes on while the program's clocks are virtual.
#pragma once

#include <chrono>

namespace chalk {

using Nanoseconds = std::chrono::nanoseconds;

inline constexpr int kUsualRefreshRate = 60;

/// Since some moment in the past.
Nanoseconds real_time();

void really_sleep(Nanoseconds duration);

/// Holds a loop to so many turns a second.
class Metronome {
public:
    explicit Metronome(int beats_a_second) : period_(Nanoseconds(std::chrono::seconds(1)) / beats_a_second) {}

    /// Returns at the next beat, or at once if that is past. Missed beats are not made up.
    void wait();

private:
    Nanoseconds period_;
    Nanoseconds next_beat_{};
};

}  // namespace chalk
