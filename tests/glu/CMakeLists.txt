find_library(CHALK_SYSTEM_GLU GLU REQUIRED)

add_executable(glu_scenes scenes.cpp)
target_link_libraries(glu_scenes PRIVATE chalk_glu chalk_osmesa)
target_compile_options(glu_scenes PRIVATE -O0)

chalk_add_tests(glu chalk_glu chalk_osmesa chalk_image)
add_dependencies(glu_tests chalk_opengl glu_scenes)
target_compile_definitions(glu_tests PRIVATE CHALK_SYSTEM_GLU="${CHALK_SYSTEM_GLU}"
                                             CHALK_GLU_SCENES="$<TARGET_FILE:glu_scenes>")
