# Builds each sample as build/samples/NAME, and checks its picture: see docs/gallery.md.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(reference_images Python3::Interpreter ${PROJECT_SOURCE_DIR}/scripts/reference-images --build ${PROJECT_BINARY_DIR})

# Functions whose results depend on the machine. A sample that calls one which portable_libm.cpp does not
# replace fails to link.
set(unportable rand random drand48 time clock)
foreach(function sin cos tan asin acos atan atan2 sincos exp log pow hypot cbrt)
    list(APPEND unportable ${function} ${function}f)
endforeach()

add_library(portable_libm STATIC portable_libm.cpp)
target_link_libraries(portable_libm PRIVATE chalk_math)
foreach(function IN LISTS unportable)
    target_compile_options(portable_libm INTERFACE -fno-builtin-${function})
    target_link_options(portable_libm INTERFACE LINKER:--wrap=${function})
endforeach()

add_custom_target(samples)
file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/*.c ${PROJECT_SOURCE_DIR}/samples/*/*.c)
list(FILTER sources EXCLUDE REGEX "/samples/(methods|lab)/[^/]*$")
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_executable(sample_${name} ${source})
    target_compile_options(sample_${name} PRIVATE -O0)
    target_link_libraries(sample_${name} PRIVATE portable_libm chalk_glut chalk_glu chalk_gl m)
    set_target_properties(sample_${name} PROPERTIES
        OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/samples UNITY_BUILD OFF)
    add_dependencies(samples sample_${name})
    add_test(NAME samples.${name} COMMAND ${reference_images} check ${name})
    set_tests_properties(samples.${name} PROPERTIES TIMEOUT 120)
endforeach()

add_test(NAME samples.gallery_is_current COMMAND ${reference_images} gallery --check)

chalk_add_tests(samples chalk_image)
add_dependencies(samples_tests samples)
