find_package(X11 REQUIRED)
chalk_add_tests(window chalk_blit X11::X11 X11::Xext)
# Xlib's macros, such as None and Bool, must not reach other tests.
set_source_files_properties(presenter_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
