find_package(PNG REQUIRED)
find_package(GIF REQUIRED)
chalk_add_tests(image chalk_image PNG::PNG GIF::GIF)
