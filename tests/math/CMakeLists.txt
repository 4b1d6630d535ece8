chalk_add_tests(math chalk_math)
