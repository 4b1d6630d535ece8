chalk_add_tests(text chalk_text)
