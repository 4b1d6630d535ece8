// Making and calling display lists (OpenGL 1.5, section 5.4).
#include "base/message.h"
#include "context/generated_api.h"

namespace chalk::api {
namespace {

/// A list that calls itself twice would make 2^64 calls before the nesting limit had ended them all.
constexpr int kMostIgnoredCalls = 1000;

/// glGenLists makes a list for each name, so a request for billions would exhaust memory slowly.
constexpr GLsizei kMostListsAtOnce = 1 << 22;

}  // namespace

GLuint gen_lists(Context& context, GLsizei range) {
    if (not_negative("range", range) > kMostListsAtOnce)
        fail(GL_OUT_OF_MEMORY, "%d lists are too many", range);
    const auto lock = context.objects->lock();
    const GLuint first = range == 0 ? 0 : context.objects->lists.find_unused(range);
    const auto empty = std::make_shared<const DisplayList>(nullptr);
    for (GLsizei i = 0; i < range && first != 0; ++i) context.objects->lists[first + i] = empty;
    return first;
}

void delete_lists(Context& context, GLuint list, GLsizei range) {
    const auto lock = context.objects->lock();
    context.objects->lists.remove_range(list, not_negative("range", range));
}

GLboolean is_list(Context& context, GLuint list) {
    const auto lock = context.objects->lock();
    return context.objects->lists.find(list) != nullptr;
}

void new_list(Context& context, GLuint list, GLenum mode) {
    if (list == 0) fail(GL_INVALID_VALUE, "0 cannot name a list: take a name from glGenLists");
    one_of("mode", mode, {GL_COMPILE, GL_COMPILE_AND_EXECUTE});
    if (context.open_list) fail(GL_INVALID_OPERATION, "list %u has had no glEndList", context.open_list_name);
    if (!context.list_queue) context.list_queue = std::make_unique<VertexQueue>(nullptr);
    context.open_list = std::make_shared<DisplayList>(context.list_queue.get());
    context.open_list_name = list;
    context.list_mode = mode;
    context.choose_route();
}

void end_list(Context& context) {
    if (!context.open_list) fail(GL_INVALID_OPERATION, "no glNewList is open");
    const std::shared_ptr<DisplayList> list = std::move(context.open_list);
    const GLuint name = std::exchange(context.open_list_name, 0);
    context.list_mode = 0;
    context.choose_route();

    // A list that ran out of memory may have left vertices in the queue, which must not reach the next one.
    std::unique_ptr<VertexQueue> queue = std::move(context.list_queue);
    list->finish();
    context.list_queue = std::move(queue);
    const auto lock = context.objects->lock();
    context.objects->lists[name] = list;
}

void call_list(Context& context, GLuint list) {
    if (context.list_depth == 0) context.ignored_list_calls = 0;
    if (context.ignored_list_calls == kMostIgnoredCalls) return;
    if (context.list_depth == kMaxListNesting) {
        if (++context.ignored_list_calls < kMostIgnoredCalls) return;
        return say_once("display lists keep calling themselves, so the rest of those calls are left out");
    }

    std::shared_ptr<const DisplayList> found;
    {
        const auto lock = context.objects->lock();
        found = context.objects->lists.find(list);
    }
    if (!found) return;
    ++context.list_depth;
    found->execute(context);
    --context.list_depth;
}

void call_lists(Context& context, const Numbers& lists) {
    place_among("type", lists.type(), GL_BYTE, GL_4_BYTES + 1 - GL_BYTE);
    const GLuint base = context.state.list_base;
    for (size_t i = 0; i < lists.size(); ++i) {
        const double offset = std::trunc(lists[i]);
        call_list(context, base + (offset < 0 ? rounded<GLint>(offset) : rounded<GLuint>(offset)));
    }
}

void list_base(Context& context, GLuint base) { context.state.list_base = base; }

}  // namespace chalk::api
