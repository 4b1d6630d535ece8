// Hardware that we lack. As the API provides, the queries say so, and its callbacks are never called.
#include <GL/freeglut.h>

#include "glut/messages.h"
#include "glut/windows/window.h"

using namespace chalk::glut;

/// Defines glutNameFunc and glutNameFuncUcall, for a callback with the listed parameters.
#define NEVER_CALLED(Name, ...)                     \
    void glut##Name##Func(void (*)(__VA_ARGS__)) {} \
    void glut##Name##FuncUcall(void (*)(__VA_ARGS__ __VA_OPT__(, ) void*), void*) {}

NEVER_CALLED(SpaceballMotion, int, int, int)
NEVER_CALLED(SpaceballRotate, int, int, int)
NEVER_CALLED(SpaceballButton, int, int)
NEVER_CALLED(ButtonBox, int, int)
NEVER_CALLED(Dials, int, int)
NEVER_CALLED(TabletMotion, int, int)
NEVER_CALLED(TabletButton, int, int, int, int)
NEVER_CALLED(OverlayDisplay)
NEVER_CALLED(AppStatus, int)  // only phones pause a program

namespace {

void warn_of_no_overlay() { warn("there are no overlays; ask glutLayerGet(GLUT_OVERLAY_POSSIBLE) first"); }

void warn_of_no_video_resizing() {
    warn("there is no video resizing; ask glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE) first");
}

void warn_of_no_shader_input(GLint attribute) {
    if (attribute != -1) warn("shaders are not supported, so glutSetVertexAttrib* does nothing");
}

}  // namespace

void glutEstablishOverlay() { warn_of_no_overlay(); }
void glutRemoveOverlay() {}
void glutShowOverlay() { warn_of_no_overlay(); }
void glutHideOverlay() { warn_of_no_overlay(); }
void glutPostOverlayRedisplay() { warn_of_no_overlay(); }
void glutPostWindowOverlayRedisplay(int /*window*/) { warn_of_no_overlay(); }

void glutUseLayer(GLenum layer) {
    if (layer != GLUT_NORMAL) warn_of_no_overlay();
}

int glutLayerGet(GLenum what) {
    switch (what) {
        case GLUT_OVERLAY_POSSIBLE:
        case GLUT_HAS_OVERLAY: return false;
        case GLUT_LAYER_IN_USE: return GLUT_NORMAL;
        case GLUT_NORMAL_DAMAGED: {
            const Window* window = current_window_for(__func__);
            return window && window->damaged;
        }
        case GLUT_TRANSPARENT_INDEX:
        case GLUT_OVERLAY_DAMAGED: return -1;
        default: return unknown_query(__func__, what);
    }
}

void glutSetupVideoResizing() { warn_of_no_video_resizing(); }
void glutStopVideoResizing() {}
void glutVideoResize(int, int, int, int) { warn_of_no_video_resizing(); }
void glutVideoPan(int, int, int, int) { warn_of_no_video_resizing(); }

int glutVideoResizeGet(GLenum what) {
    const bool known = what >= GLUT_VIDEO_RESIZE_POSSIBLE && what <= GLUT_VIDEO_RESIZE_HEIGHT;
    return known ? 0 : unknown_query(__func__, what);
}

void glutSetVertexAttribCoord3(GLint attribute) { warn_of_no_shader_input(attribute); }
void glutSetVertexAttribNormal(GLint attribute) { warn_of_no_shader_input(attribute); }
void glutSetVertexAttribTexCoord2(GLint attribute) { warn_of_no_shader_input(attribute); }
