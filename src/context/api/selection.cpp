// Selection and feedback (OpenGL 1.5, sections 5.2 and 5.3).
#include "context/generated_api.h"

namespace chalk::api {
namespace {

/// Outside selection mode the name commands do nothing, and this gives null.
std::vector<GLuint>* names_to_change(Context& context) {
    if (context.render_mode != GL_SELECT) return nullptr;
    context.selection.close_record();
    return &context.selection.names;
}

}  // namespace

GLint render_mode(Context& context, GLenum mode) {
    one_of("mode", mode, {GL_RENDER, GL_SELECT, GL_FEEDBACK});
    if (mode == GL_SELECT && !context.selection.buffer.data)
        fail(GL_INVALID_OPERATION, "call glSelectBuffer first");
    if (mode == GL_FEEDBACK && !context.feedback.buffer.data)
        fail(GL_INVALID_OPERATION, "call glFeedbackBuffer first");
    const GLenum previous = std::exchange(context.render_mode, mode);
    return previous == GL_SELECT     ? context.selection.finish()
           : previous == GL_FEEDBACK ? context.feedback.finish()
                                     : 0;
}

void select_buffer(Context& context, GLsizei size, GLuint* buffer) {
    if (context.render_mode == GL_SELECT) fail(GL_INVALID_OPERATION, "selection is under way");
    context.selection.buffer = {buffer, not_negative("size", size)};
}

void init_names(Context& context) {
    if (std::vector<GLuint>* names = names_to_change(context)) names->clear();
}

void load_name(Context& context, GLuint name) {
    std::vector<GLuint>* names = names_to_change(context);
    if (names && names->empty()) fail(GL_INVALID_OPERATION, "the name stack is empty: call glPushName first");
    if (names) names->back() = name;
}

void push_name(Context& context, GLuint name) {
    std::vector<GLuint>* names = names_to_change(context);
    if (names && names->size() == kMaxNameStackDepth) fail(GL_STACK_OVERFLOW, "the name stack is full");
    if (names) names->push_back(name);
}

void pop_name(Context& context) {
    std::vector<GLuint>* names = names_to_change(context);
    if (names && names->empty()) fail(GL_STACK_UNDERFLOW, "the name stack is empty");
    if (names) names->pop_back();
}

void feedback_buffer(Context& context, GLsizei size, GLenum type, GLfloat* buffer) {
    if (context.render_mode == GL_FEEDBACK) fail(GL_INVALID_OPERATION, "feedback is under way");
    one_of("type", type, {GL_2D, GL_3D, GL_3D_COLOR, GL_3D_COLOR_TEXTURE, GL_4D_COLOR_TEXTURE});
    context.feedback.buffer = {buffer, not_negative("size", size)};
    context.feedback.type = type;
}

void pass_through(Context& context, GLfloat token) {
    if (context.render_mode != GL_FEEDBACK) return;
    context.feedback.add_token(GL_PASS_THROUGH_TOKEN);
    context.feedback.buffer.add(token);
}

}  // namespace chalk::api
