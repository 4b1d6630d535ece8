// What glEnable and glDisable act on.
#pragma once

#include "context/state.h"

namespace chalk {

/// Refers to a bool, or to one bit of a set, or to nothing.
class Switch {
public:
    Switch() = default;
    explicit Switch(bool& flag) : flag_(&flag) {}
    Switch(unsigned& set, GLenum bit) : set_(&set), bit_(1U << bit) {}

    bool exists() const { return flag_ || set_; }
    bool is_on() const { return flag_ ? *flag_ : (*set_ & bit_) != 0; }
    void turn(bool on) const {
        if (flag_) *flag_ = on;
        if (set_) *set_ = on ? *set_ | bit_ : *set_ & ~bit_;
    }

private:
    bool* flag_ = nullptr;
    unsigned* set_ = nullptr;
    unsigned bit_ = 0;
};

Switch find_switch(State& state, GLenum name);

/// Sets every switch of `to` as it is in `from`.
void copy_switches(State& from, State& to);

}  // namespace chalk
