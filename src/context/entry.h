// The steps that every GL function takes before its own work:
//
//  1. find this thread's context;
//  2. add the call to the display list, if one is being made;
//  3. refuse it between glBegin and glEnd, and otherwise draw the queued vertices;
//  4. run it, and turn what it throws into a GL error.
//
// The vertex calls skip all that when they can.
#pragma once

#include "context/arguments.h"
#include "context/context.h"

namespace chalk {

/// Must be inlined into the exported function, to see that one's caller.
[[gnu::always_inline]] inline Call call(const char* name, Manner manner) {
    return {name, __builtin_return_address(0), manner};
}

[[gnu::cold]] void report_no_context(const Call& call);
[[gnu::cold]] void refuse_null(const char* name, const char* pointer);

// What observers are told of each type of argument.

using Flattened = std::vector<double>;
void flatten(double number, Flattened& to);
void flatten(const void* pointer, Flattened& to);
void flatten(const Vec4f& vector, Flattened& to);
void flatten(const Mat4f& matrix, Flattened& to);
void flatten(const Triple& triple, Flattened& to);
void flatten(const Values& values, Flattened& to);
void flatten(const Numbers& numbers, Flattened& to);
void flatten(const ControlPoints& points, Flattened& to);
void flatten(const ClientImage& image, Flattened& to);

template <typename... Arguments>
[[gnu::cold, gnu::noinline]] void announce(Context& context, const Call& call,
                                           const Arguments&... arguments) {
    Flattened numbers;
    (flatten(arguments, numbers), ...);
    for (Observer* observer : observers()) observer->before_call(context, call, numbers);
}

[[gnu::cold]] void announce_end(Context& context, const Call& call);

/// Runs `work`, with the observers told before and after.
template <typename Work, typename... Arguments>
void run_observed(Context& context, const Call& call, Work work, const Arguments&... arguments) {
    context.guard(call, [&] {
        if (context.is_observed()) announce(context, call, arguments...);
        work();
    });
    if (context.is_observed()) announce_end(context, call);
}

// What a display list stores of each type of argument: never a pointer into the program's memory.

template <typename T>
const T& kept(const Context& /*context*/, const T& argument) {
    return argument;
}
inline Numbers kept(const Context& /*context*/, const Numbers& numbers) { return numbers.kept(); }
inline ClientImage kept(const Context& context, const ClientImage& image) {
    return image.kept(context.client.unpack);
}
inline ControlPoints kept(const Context& /*context*/, ControlPoints points) {
    points.numbers = points.numbers.kept();
    return points;
}

/// Section 5.4: a question put to a proxy texture is answered at once.
bool is_about_proxy(const Call& call, const Flattened& arguments);

template <typename... Parameters>
[[gnu::cold, gnu::noinline]] bool record(Context& context, const Call& call,
                                         void (*command)(Context&, Parameters...),
                                         std::type_identity_t<Parameters>... arguments) {
    Flattened numbers;
    (flatten(arguments, numbers), ...);
    if (is_about_proxy(call, numbers)) return false;
    const Call later{call.name, nullptr, call.manner};
    context.open_list->add_command([later, command, ... stored = kept(context, arguments)](Context& target) {
        const auto work = [&] {
            if (target.admit(later)) command(target, stored...);
        };
        run_observed(target, later, work, stored...);
    });
    return true;
}

/// For the commands that display lists store.
template <typename... Parameters>
[[gnu::noinline]] void enter_listed(const Call& call, void (*command)(Context&, Parameters...),
                                    std::type_identity_t<Parameters>... arguments) {
    Context* context = this_thread.context;
    if (!context) return report_no_context(call);
    const auto work = [&] {
        if (context->open_list && record(*context, call, command, arguments...) && !context->is_executing())
            return;
        if (context->admit(call)) command(*context, arguments...);
    };
    run_observed(*context, call, work, arguments...);
}

/// For the rest. After an error, the result is zero or empty.
template <typename Result, typename... Parameters>
[[gnu::noinline]] Result enter(const Call& call, Result (*command)(Context&, Parameters...),
                               std::type_identity_t<Parameters>... arguments) {
    Context* context = this_thread.context;
    if (!context) return report_no_context(call), Result();
    std::conditional_t<std::is_void_v<Result>, int, Result> result{};
    const auto work = [&] {
        if (!context->admit(call)) return;
        if constexpr (std::is_void_v<Result>) {
            command(*context, arguments...);
        } else {
            result = command(*context, arguments...);
        }
    };
    run_observed(*context, call, work, arguments...);
    return static_cast<Result>(std::move(result));
}

// The vertex calls. A program may make millions in a frame.

void enter_attribute_slowly(const char* name, const void* caller, int which, float x, float y, float z,
                            float w);
void enter_begin_slowly(const char* name, const void* caller, GLenum mode);
void enter_end_slowly(const char* name, const void* caller);

[[gnu::always_inline]] inline void set_attribute(const char* name, int which, const Vec4f& value) {
    if (VertexQueue* queue = this_thread.direct_queue) [[likely]] {
        return queue->set(which, value);
    }
    enter_attribute_slowly(name, __builtin_return_address(0), which, value.x, value.y, value.z, value.w);
}

[[gnu::always_inline]] inline void enter_vertex(const char* name, const Vec4f& position) {
    if (VertexQueue* queue = this_thread.direct_queue) [[likely]] {
        return queue->add_vertex(position);
    }
    enter_attribute_slowly(name, __builtin_return_address(0), attribute::position, position.x, position.y,
                           position.z, position.w);
}

[[gnu::always_inline]] inline void enter_begin(const char* name, GLenum mode) {
    VertexQueue* queue = this_thread.direct_queue;
    if (queue && mode <= GL_POLYGON && !queue->is_inside_begin()) [[likely]] {
        return queue->begin(mode);
    }
    enter_begin_slowly(name, __builtin_return_address(0), mode);
}

[[gnu::always_inline]] inline void enter_end(const char* name) {
    VertexQueue* queue = this_thread.direct_queue;
    if (queue && queue->is_inside_begin()) [[likely]] {
        return queue->end();
    }
    enter_end_slowly(name, __builtin_return_address(0));
}

}  // namespace chalk
