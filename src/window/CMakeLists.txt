find_package(Threads REQUIRED)
find_package(X11 REQUIRED)

# Pixels to an X drawable. GLX uses it too, so it knows nothing of GLFW, and leaves its user to supply Xlib.
file(GLOB sources CONFIGURE_DEPENDS blit/*.cpp)
add_library(chalk_blit STATIC ${sources})
target_include_directories(chalk_blit PRIVATE ${X11_INCLUDE_DIR})
target_link_libraries(chalk_blit PRIVATE Threads::Threads)
