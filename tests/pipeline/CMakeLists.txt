chalk_add_tests(pipeline chalk_gl)
