cmake_minimum_required(VERSION 3.20)
project(ChalkGL VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Classic OpenGL, GLU and GLUT, drawn in software")

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
    option(BUILD_TESTING "Build the tests" ON)
    if(NOT CMAKE_BUILD_TYPE)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
    endif()
endif()
option(CHALKGL_WERROR "Treat warnings as errors" OFF)
option(CHALKGL_FUZZ "Build the libFuzzer targets in fuzz/, with Clang" OFF)

include(cmake/conventions.cmake)
if(CHALKGL_FUZZ)
    add_subdirectory(fuzz)
endif()

# From the bottom layer to the top: see docs/architecture.md.
set(layers base math viewing text image raster pipeline context visibility explain window glx osmesa glu glut cli)
foreach(layer IN LISTS layers)
    if(EXISTS ${PROJECT_SOURCE_DIR}/src/${layer}/CMakeLists.txt)
        add_subdirectory(src/${layer})
    endif()
endforeach()

if(BUILD_TESTING AND CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
    enable_testing()
    add_subdirectory(tests)
endif()
