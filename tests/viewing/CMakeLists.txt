chalk_add_tests(viewing chalk)
