chalk_add_tests(methods chalk chalk_image chalk_osmesa chalk_gl)
add_dependencies(methods_tests chalkgl)
