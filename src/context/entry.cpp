#include "context/entry.h"

#include <atomic>
#include <string_view>

#include "base/message.h"

namespace chalk {
namespace {

template <typename Work, typename... Arguments>
void enter_vertex_call(const char* name, const void* caller, Work work, const Arguments&... arguments) {
    const Call call{name, caller, Manner::makes_vertices};
    Context* context = this_thread.context;
    if (!context) return report_no_context(call);
    run_observed(
        *context, call, [&] { work(*context); }, arguments...);
}

}  // namespace

void report_no_context(const Call& call) {
    for (Observer* observer : observers()) observer->on_call_without_context(call);
    static std::atomic<bool> has_said = false;
    if (has_said.exchange(true)) return;
    say_once(std::string(call.name) +
             " does nothing, because there is no current context: "
             "make GL calls only after glutCreateWindow, and on the same thread");
}

void refuse_null(const char* name, const char* pointer) {
    const Call call{name, nullptr, Manner::allowed_in_begin};
    Context* context = this_thread.context;
    if (!context) return report_no_context(call);
    context->guard(call, [pointer] { not_null<void>(pointer, nullptr); });
}

void announce_end(Context& context, const Call& call) {
    for (Observer* observer : observers()) observer->after_call(context, call);
}

bool is_about_proxy(const Call& call, const Flattened& arguments) {
    return std::string_view(call.name).starts_with("glTexImage") &&
           is_one_of(static_cast<GLenum>(arguments[1]), {GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D,
                                                         GL_PROXY_TEXTURE_3D, GL_PROXY_TEXTURE_CUBE_MAP});
}

void flatten(double number, Flattened& to) { to.push_back(number); }
void flatten(const void* pointer, Flattened& to) {
    to.push_back(static_cast<double>(reinterpret_cast<uintptr_t>(pointer)));
}
void flatten(const Vec4f& vector, Flattened& to) {
    to.insert(to.end(), {vector.x, vector.y, vector.z, vector.w});
}
void flatten(const Triple& triple, Flattened& to) { to.insert(to.end(), triple.begin(), triple.end()); }
void flatten(const Values& values, Flattened& to) {
    to.insert(to.end(), values.all().begin(), values.all().end());
}
void flatten(const ControlPoints& points, Flattened& to) { to.push_back(points.target); }

void flatten(const Mat4f& matrix, Flattened& to) {
    for (const Vec4f& column : matrix.columns) flatten(column, to);
}

void flatten(const Numbers& numbers, Flattened& to) {
    for (size_t i = 0; i < std::min<size_t>(numbers.readable(), 16); ++i) to.push_back(numbers[i]);
}

void flatten(const ClientImage& image, Flattened& to) {
    flatten(image.size, to);
    to.insert(to.end(), {static_cast<double>(image.format), static_cast<double>(image.type)});
    flatten(image.pixels, to);
}

void enter_attribute_slowly(const char* name, const void* caller, int which, float x, float y, float z,
                            float w) {
    const Vec4f value{x, y, z, w};
    enter_vertex_call(
        name, caller, [&](Context& context) { context.set_attribute(which, value); }, value);
}

void enter_begin_slowly(const char* name, const void* caller, GLenum mode) {
    enter_vertex_call(
        name, caller, [mode](Context& context) { context.begin(mode); }, mode);
}

void enter_end_slowly(const char* name, const void* caller) {
    enter_vertex_call(name, caller, [](Context& context) { context.end(); });
}

}  // namespace chalk
