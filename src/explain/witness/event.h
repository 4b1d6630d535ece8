// One call of GL, GLU or GLUT, as the checks see it.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "context/call.h"
#include "explain/report/site.h"

namespace chalk::explain {

/// What a function is for, whatever the types of its arguments.
enum class Verb {
    other,
    vertex,
    color,
    normal,
    begin,
    end,
    draw_arrays,
    call_list,
    load_matrix,
    multiply_matrix,
    push_matrix,
    pop_matrix,
    switch_state,
    raster_position,
    draw_pixels,
    flush,
    query,
};

class Event {
public:
    Event(const Call& call, std::span<const double> arguments);

    /// Only while the call is on the stack.
    const Site& site() const;
    /// Whether the program calls this very function.
    bool is_direct() const { return caller_ && is_programs_code(caller_); }
    bool is_from_list() const { return !caller_; }

    unsigned name_at(size_t argument) const { return static_cast<unsigned>(int64_t(numbers[argument])); }

    std::string_view name;
    Verb verb;
    std::array<double, 16> numbers{};  ///< see Observer::before_call
    bool has_failed = false;

private:
    const void* caller_;
    mutable Site site_;
};

}  // namespace chalk::explain
