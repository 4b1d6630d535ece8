find_library(CHALK_SYSTEM_GLUT glut REQUIRED)

chalk_add_tests(glut chalk_glut chalk_gl chalk_image)
target_compile_definitions(glut_tests PRIVATE CHALK_SYSTEM_GLUT="${CHALK_SYSTEM_GLUT}")

find_package(X11 REQUIRED)
add_executable(close_button close_button.cpp)
target_link_libraries(close_button PRIVATE X11::X11)
add_executable(sleeper sleeper.c)
target_link_libraries(sleeper PRIVATE chalk_glut chalk_gl)
add_dependencies(glut_tests close_button sleeper chalk_clock)
