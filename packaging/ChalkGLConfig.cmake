# find_package(ChalkGL) gives ChalkGL::ChalkGL, which is GLUT, GLU, GL and the maths library together;
# ChalkGL::GL, ChalkGL::GLU, ChalkGL::GLUT and ChalkGL::OSMesa; and ChalkGL::chalk, for <chalk/...>.

# Found through the link /lib, the headers would be looked for in /include.
get_filename_component(_chalkgl_folder "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
include("${_chalkgl_folder}/ChalkGLTargets.cmake")
unset(_chalkgl_folder)
