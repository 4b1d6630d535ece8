// GLX contexts, and what each thread has made current.
#pragma once

#include "glx/connection.h"

struct __GLXcontextRec {
    chalk::glx::Config config;
    std::shared_ptr<chalk::Context> gl;
    bool is_current = false;    ///< on some thread
    bool is_destroyed = false;  ///< so it goes once it is no longer current
};

namespace chalk::glx {

using GlxContext = __GLXcontextRec;

struct Binding {
    GlxContext* context = nullptr;
    GLXDrawable draw_name = None, read_name = None;
    SurfacePointer draw{}, read{};

    Display* display() const { return draw ? draw->display() : nullptr; }
};

/// This thread's. All is null if it has no current context.
const Binding& current_binding();

// These need the tables locked.

GlxContext* new_context(const Config& config, GLXContext share);
/// Throws a Failure unless the handle is a context.
GlxContext& checked_context(GLXContext handle);
void destroy_context(GlxContext& context);
void set_binding(Binding binding);

}  // namespace chalk::glx
