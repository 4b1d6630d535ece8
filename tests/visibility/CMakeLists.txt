chalk_add_tests(visibility chalk)
