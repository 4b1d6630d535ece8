if(NOT TARGET chalk_osmesa)
    return()
endif()
find_library(CHALK_SYSTEM_GLUT glut REQUIRED)

chalk_add_tests(glut chalk_glut chalk_gl chalk_osmesa chalk_image)
target_compile_definitions(glut_tests PRIVATE CHALK_SYSTEM_GLUT="${CHALK_SYSTEM_GLUT}")
