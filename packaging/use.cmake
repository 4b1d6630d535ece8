# Builds an unchanged CMake project on ChalkGL:
#
#   cmake -B build -DCMAKE_PROJECT_INCLUDE=PREFIX/lib/chalkgl/use.cmake
#
# It answers find_package(OpenGL) and find_package(GLUT), and serves projects that just link `GL` and `glut`.

get_filename_component(_chalkgl_libraries "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_chalkgl_headers "${_chalkgl_libraries}/../../include/chalkgl" ABSOLUTE)

include_directories(BEFORE "${_chalkgl_headers}")
link_directories(BEFORE "${_chalkgl_libraries}")

foreach(_chalkgl_variable OPENGL_INCLUDE_DIR OPENGL_GLX_INCLUDE_DIR OPENGL_GLU_INCLUDE_DIR GLUT_INCLUDE_DIR)
    set(${_chalkgl_variable} "${_chalkgl_headers}" CACHE PATH "ChalkGL's headers" FORCE)
endforeach()
set(OPENGL_gl_LIBRARY "${_chalkgl_libraries}/libGL.so" CACHE FILEPATH "ChalkGL's GL" FORCE)
set(OPENGL_opengl_LIBRARY "${_chalkgl_libraries}/libOpenGL.so" CACHE FILEPATH "ChalkGL's GL" FORCE)
set(OPENGL_glx_LIBRARY "${_chalkgl_libraries}/libGLX.so" CACHE FILEPATH "ChalkGL's GLX" FORCE)
set(OPENGL_glu_LIBRARY "${_chalkgl_libraries}/libGLU.so" CACHE FILEPATH "ChalkGL's GLU" FORCE)
set(GLUT_glut_LIBRARY "${_chalkgl_libraries}/libglut.so" CACHE FILEPATH "ChalkGL's GLUT" FORCE)
