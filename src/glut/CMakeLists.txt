chalk_sources(sources)
add_library(chalk_glut SHARED ${sources})
target_link_libraries(chalk_glut PRIVATE chalk_math)
if(TARGET chalk_gl)
    target_link_libraries(chalk_glut PRIVATE chalk_gl)
endif()
# A call from one part of GLUT to another must not reach a function that a preloaded library replaces.
target_link_options(chalk_glut PRIVATE -Wl,-Bsymbolic-functions)
# Debian's binaries ask for libglut.so.3.12, and everyone else's for libglut.so.3.
set_target_properties(chalk_glut PROPERTIES OUTPUT_NAME glut SOVERSION 3 VERSION 3.12)
