// Turning features on and off, and saving and restoring state (OpenGL 1.5, sections 5.6 and 6.1.14).
#include "context/generated_api.h"
#include "context/switches.h"

namespace chalk::api {
namespace {

Switch switch_named(Context& context, GLenum cap) {
    const Switch found = find_switch(context.state, cap);
    if (!found.exists()) fail_enum("cap", cap);
    return found;
}

void turn(Context& context, GLenum cap, bool on) {
    // Programs from the days of EXT_vertex_array switch their arrays this way.
    if (context.client.vertex.attribute_of(cap) >= 0)
        return (on ? enable_client_state : disable_client_state)(context, cap);
    if (cap == GL_COLOR_MATERIAL) context.settle_color_material();
    switch_named(context, cap).turn(on);
    if (cap == GL_COLOR_MATERIAL) context.update_color_material();
}

}  // namespace

void enable(Context& context, GLenum cap) { turn(context, cap, true); }
void disable(Context& context, GLenum cap) { turn(context, cap, false); }

GLboolean is_enabled(Context& context, GLenum cap) {
    const ArrayState& vertex = context.client.vertex;
    const int array = vertex.attribute_of(cap);
    return array >= 0 ? vertex.enabled >> array & 1 : switch_named(context, cap).is_on();
}

void hint(Context& context, GLenum target, GLenum mode) {
    GLenum* setting = context.state.hints.find(target);
    if (!setting) fail_enum("target", target);
    *setting = one_of("mode", mode, {GL_FASTEST, GL_NICEST, GL_DONT_CARE});
}

void push_attrib(Context& context, GLbitfield mask) {
    if (context.attribute_stack_depth == kMaxAttributeStackDepth) {
        fail(GL_STACK_OVERFLOW, "the stack is full: a glPopAttrib is probably missing");
    }
    std::unique_ptr<SavedAttributes>& entry = context.attribute_stack[context.attribute_stack_depth];
    if (!entry) entry = std::make_unique<SavedAttributes>();
    entry->save(context, mask);
    ++context.attribute_stack_depth;
}

void pop_attrib(Context& context) {
    if (context.attribute_stack_depth == 0) fail(GL_STACK_UNDERFLOW, "no glPushAttrib goes with it");
    context.attribute_stack[--context.attribute_stack_depth]->restore(context);
}

void push_client_attrib(Context& context, GLbitfield mask) {
    if (context.client_attribute_stack.size() == kMaxAttributeStackDepth) {
        fail(GL_STACK_OVERFLOW, "the stack is full: a glPopClientAttrib is probably missing");
    }
    context.client_attribute_stack.emplace_back(mask, context.client);
}

void pop_client_attrib(Context& context) {
    if (context.client_attribute_stack.empty())
        fail(GL_STACK_UNDERFLOW, "no glPushClientAttrib goes with it");
    auto& [mask, saved] = context.client_attribute_stack.back();
    if (mask & GL_CLIENT_VERTEX_ARRAY_BIT) context.client.vertex = std::move(saved.vertex);
    if (mask & GL_CLIENT_PIXEL_STORE_BIT) {
        context.client.pack = saved.pack;
        context.client.unpack = saved.unpack;
    }
    context.client_attribute_stack.pop_back();
}

}  // namespace chalk::api
