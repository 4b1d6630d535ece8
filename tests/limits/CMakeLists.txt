chalk_add_tests(limits chalk_gl chalk_osmesa)
