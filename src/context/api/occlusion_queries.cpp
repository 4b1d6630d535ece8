// Counting the samples that pass the depth test (OpenGL 1.5, sections 4.1.7 and 6.1.12).
#include "context/generated_api.h"

namespace chalk::api {

void gen_queries(Context& context, GLsizei n, GLuint* ids) { context.queries.generate(n, ids); }

void delete_queries(Context& context, GLsizei n, const GLuint* ids) {
    context.queries.remove(n, ids, [&](const std::shared_ptr<OcclusionQuery>& query) {
        if (query == context.active_query) context.active_query = nullptr;
    });
}

GLboolean is_query(Context& context, GLuint id) { return context.queries.find(id) != nullptr; }

void begin_query(Context& context, GLenum target, GLuint id) {
    one_of("target", target, {GL_SAMPLES_PASSED});
    if (id == 0) fail(GL_INVALID_OPERATION, "0 cannot name a query: take a name from glGenQueries");
    if (context.active_query)
        fail(GL_INVALID_OPERATION, "query %u has had no glEndQuery", context.active_query->name);
    // A new counter, since earlier primitives may still be adding to the old one.
    auto query =
        std::make_shared<OcclusionQuery>(OcclusionQuery{id, std::make_shared<std::atomic<uint64_t>>(0)});
    context.active_query = context.queries[id] = query;
}

void end_query(Context& context, GLenum target) {
    one_of("target", target, {GL_SAMPLES_PASSED});
    if (!context.active_query) fail(GL_INVALID_OPERATION, "no glBeginQuery is open");
    context.active_query = nullptr;
}

Answer get_query(Context& context, GLenum target, GLenum pname) {
    one_of("target", target, {GL_SAMPLES_PASSED});
    if (one_of("pname", pname, {GL_CURRENT_QUERY, GL_QUERY_COUNTER_BITS}) == GL_QUERY_COUNTER_BITS) return 32;
    return context.active_query ? context.active_query->name : 0;
}

Answer get_query_object(Context& context, GLuint id, GLenum pname) {
    const std::shared_ptr<OcclusionQuery> query = context.queries.find(id);
    if (!query || query == context.active_query)
        fail(GL_INVALID_OPERATION, "%u is not a query that has ended", id);
    if (one_of("pname", pname, {GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE}) != GL_QUERY_RESULT) return true;
    context.draw_target->open_for(FramebufferUse::read)->finish();
    return query->samples_passed->load();
}

}  // namespace chalk::api
