// Getting a last word in when the program crashes or hangs.
#pragma once

#include <csignal>

namespace chalk::explain {

/// One that programs have no use for.
inline constexpr int kHangSignal = SIGSTKFLT;

class StopListener {
public:
    virtual ~StopListener() = default;

    /// Whether a hung program had better be stopped a moment later.
    virtual bool is_busy() const = 0;
    /// In the signal's handler, after which the process ends. What it does there may itself crash or block:
    /// the process still ends.
    virtual void on_stop(int signal) = 0;
};

/// A hang is `patience_seconds` without postpone_hang(). It interrupts the thread that calls this.
void catch_stops(StopListener& listener, double patience_seconds);
void postpone_hang();

}  // namespace chalk::explain
