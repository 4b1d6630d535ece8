// Making contexts, and making them current (GLX 1.4, sections 3.3.7 and 3.4.4).
#include "glx/binding.h"
#include "glx/choice.h"

namespace chalk::glx {
namespace {

void check_render_type(int type) {
    require(type != GLX_COLOR_INDEX_TYPE,
            {kBadMatch, "colour-index contexts come from GLUT and OSMesa only"});
    require(type == GLX_RGBA_TYPE, {kBadValue, "the render type must be GLX_RGBA_TYPE", XID(type)});
}

void check_context_attributes(const Attributes& attributes) {
    for (const auto& [name, value] : attributes) {
        require(name == GLX_CONTEXT_MAJOR_VERSION_ARB || name == GLX_CONTEXT_MINOR_VERSION_ARB ||
                    name == GLX_CONTEXT_FLAGS_ARB || name == GLX_CONTEXT_PROFILE_MASK_ARB ||
                    name == GLX_RENDER_TYPE,
                {kBadValue, "unknown attribute", XID(name)});
    }
    const int major = value_or(attributes, GLX_CONTEXT_MAJOR_VERSION_ARB, 1);
    const int minor = value_or(attributes, GLX_CONTEXT_MINOR_VERSION_ARB, 0);
    const int flags = value_or(attributes, GLX_CONTEXT_FLAGS_ARB, 0);
    require(major < 2, {kBadConfig, "ChalkGL draws OpenGL 1.5: ask for no later version"});
    require(major == 1 && minor >= 0 && minor <= 5, {kBadMatch, "there is no such version of OpenGL"});
    require(!(flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB),
            {kBadMatch, "OpenGL 1 is never forward-compatible"});
    require(!(flags & ~GLX_CONTEXT_DEBUG_BIT_ARB), {kBadValue, "unknown flag", XID(flags)});
    check_render_type(value_or(attributes, GLX_RENDER_TYPE, GLX_RGBA_TYPE));
}

/// Any context can draw in any drawable, since it uses whichever buffers it finds there.
SurfacePointer surface_for(Connection& connection, GLXDrawable name, const GlxContext& context) {
    SurfacePointer surface = connection.surface(name, &context.config);
    require(surface->follow_window(), {kBadWindow, "the window was destroyed", name});
    return surface;
}

Bool switch_context(Connection& connection, GLXDrawable draw, GLXDrawable read, GLXContext handle) {
    if (!handle) {
        require(draw == None && read == None, {kBadMatch, "a drawable needs a context"});
        set_binding({});
        return True;
    }
    GlxContext& context = checked_context(handle);
    require(draw != None && read != None, {kBadMatch, "a context needs a drawable"});
    require(!context.is_current || current_binding().context == &context,
            {kBadAccess, "the context is current in another thread"});
    const SurfacePointer surface = surface_for(connection, draw, context);
    set_binding(
        {&context, draw, read, surface, read == draw ? surface : surface_for(connection, read, context)});
    return True;
}

}  // namespace
}  // namespace chalk::glx

using namespace chalk::glx;

GLXContext glXCreateContext(Display* display, XVisualInfo* visual, GLXContext share, Bool /*direct*/) {
    return guarded(display, __func__, [&](Connection& connection) {
        const Config* const config = connection.config_of(visual);
        require(config, {kBadValue, "the visual is null or not TrueColor"});
        return new_context(*config, share);
    });
}

GLXContext glXCreateNewContext(Display* display, GLXFBConfig config, int render_type, GLXContext share,
                               Bool /*direct*/) {
    return guarded(display, __func__, [&](Connection&) {
        const Config& checked = checked_config(config);
        check_render_type(render_type);
        return new_context(checked, share);
    });
}

GLXContext glXCreateContextAttribsARB(Display* display, GLXFBConfig config, GLXContext share, Bool /*direct*/,
                                      const int* attributes) {
    return guarded(display, __func__, [&](Connection&) {
        check_context_attributes(read_attributes(attributes));
        return new_context(checked_config(config), share);
    });
}

void glXDestroyContext(Display* display, GLXContext context) {
    if (context) guarded(display, __func__, [&](Connection&) { destroy_context(checked_context(context)); });
}

Bool glXMakeCurrent(Display* display, GLXDrawable drawable, GLXContext context) {
    return guarded(display, __func__,
                   [&](Connection& c) { return switch_context(c, drawable, drawable, context); });
}

Bool glXMakeContextCurrent(Display* display, GLXDrawable draw, GLXDrawable read, GLXContext context) {
    return guarded(display, __func__, [&](Connection& c) { return switch_context(c, draw, read, context); });
}

void glXCopyContext(Display* display, GLXContext source, GLXContext target, unsigned long mask) {
    guarded(display, __func__, [&](Connection&) {
        const GlxContext &from = checked_context(source), &to = checked_context(target);
        require(!to.is_current, {kBadAccess, "the context to copy into is current"});
        chalk::copy_context_state(*from.gl, *to.gl, mask);
    });
}

Bool glXIsDirect(Display* display, GLXContext context) {
    return guarded(display, __func__, [&](Connection&) {
        checked_context(context);
        return True;
    });
}

int glXQueryContext(Display* display, GLXContext context, int name, int* value) {
    int status = GLX_BAD_CONTEXT;
    guarded(display, __func__, [&](Connection&) {
        const Config& config = checked_context(context).config;
        const bool known = name == GLX_FBCONFIG_ID || name == GLX_SCREEN || name == GLX_RENDER_TYPE;
        status = known ? Success : GLX_BAD_ATTRIBUTE;
        if (known && value)
            *value = name == GLX_RENDER_TYPE ? GLX_RGBA_TYPE : config.attribute(name).value_or(0);
    });
    return status;
}

GLXContext glXGetCurrentContext() { return current_binding().context; }
Display* glXGetCurrentDisplay() { return current_binding().display(); }
GLXDrawable glXGetCurrentDrawable() { return current_binding().draw_name; }
GLXDrawable glXGetCurrentReadDrawable() { return current_binding().read_name; }
