/* GLEW, for programs that call glewInit out of habit. ChalkGL's functions need no loading. */
#ifndef __glew_h__
#define __glew_h__
#pragma GCC system_header

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES 1
#endif
#include <GL/gl.h>
#include <GL/glu.h>

#define GLEW_OK 0
#define GLEW_NO_ERROR 0
#define GLEW_ERROR_NO_GL_VERSION 1
#define GLEW_VERSION 1

#define GLEW_VERSION_1_1 GL_TRUE
#define GLEW_VERSION_1_2 GL_TRUE
#define GLEW_VERSION_1_3 GL_TRUE
#define GLEW_VERSION_1_4 GL_TRUE
#define GLEW_VERSION_1_5 GL_TRUE
#define GLEW_VERSION_2_0 GL_FALSE
#define GLEW_VERSION_2_1 GL_FALSE
#define GLEW_VERSION_3_0 GL_FALSE
#define GLEW_VERSION_3_1 GL_FALSE
#define GLEW_VERSION_3_2 GL_FALSE
#define GLEW_VERSION_3_3 GL_FALSE
#define GLEW_VERSION_4_0 GL_FALSE
#define GLEW_VERSION_4_3 GL_FALSE

#define GLEW_ARB_multitexture glewIsSupported("GL_ARB_multitexture")
#define GLEW_ARB_multisample glewIsSupported("GL_ARB_multisample")
#define GLEW_ARB_vertex_buffer_object glewIsSupported("GL_ARB_vertex_buffer_object")
#define GLEW_ARB_texture_non_power_of_two glewIsSupported("GL_ARB_texture_non_power_of_two")
#define GLEW_ARB_texture_cube_map glewIsSupported("GL_ARB_texture_cube_map")
#define GLEW_ARB_depth_texture glewIsSupported("GL_ARB_depth_texture")
#define GLEW_ARB_shadow glewIsSupported("GL_ARB_shadow")
#define GLEW_ARB_point_sprite glewIsSupported("GL_ARB_point_sprite")
#define GLEW_ARB_vertex_shader glewIsSupported("GL_ARB_vertex_shader")
#define GLEW_ARB_fragment_shader glewIsSupported("GL_ARB_fragment_shader")
#define GLEW_ARB_vertex_program glewIsSupported("GL_ARB_vertex_program")
#define GLEW_EXT_framebuffer_object glewIsSupported("GL_EXT_framebuffer_object")
#define GLEW_EXT_texture_filter_anisotropic glewIsSupported("GL_EXT_texture_filter_anisotropic")

static GLboolean glewExperimental __attribute__((unused));

static __inline__ GLenum glewInit(void) {
    return glGetString(GL_VERSION) ? GLEW_OK : GLEW_ERROR_NO_GL_VERSION;
}

static __inline__ const GLubyte* glewGetErrorString(GLenum error) {
    return (const GLubyte*)(error == GLEW_OK ? "No error" : "There is no current GL context");
}

static __inline__ const GLubyte* glewGetString(GLenum name) {
    return (const GLubyte*)(name == GLEW_VERSION ? "ChalkGL" : 0);
}

/* `names` are versions and extensions, with spaces between. */
static __inline__ GLboolean glewIsSupported(const char* names) {
    char name[128];
    while (*(names += __builtin_strspn(names, " "))) {
        const int length = (int)__builtin_strcspn(names, " ");
        __builtin_snprintf(name, sizeof name, "%.*s", length, names);
        if (__builtin_strncmp(name, "GL_VERSION_1_", 13) != 0 &&
            !gluCheckExtension((const GLubyte*)name, glGetString(GL_EXTENSIONS)))
            return GL_FALSE;
        names += length;
    }
    return GL_TRUE;
}

#define glewGetExtension glewIsSupported
#define glewIsExtensionSupported glewIsSupported

#endif
