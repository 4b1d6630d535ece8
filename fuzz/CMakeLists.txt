# libFuzzer targets. Turning them on instruments every library, so give them a build folder of their own:
#
#   CC=clang CXX=clang++ cmake -B build-fuzz -G Ninja -DCHALKGL_FUZZ=ON -DBUILD_TESTING=OFF
#   ninja -C build-fuzz nurbs_fuzzer && build-fuzz/fuzz/nurbs_fuzzer -max_total_time=600
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    message(FATAL_ERROR "CHALKGL_FUZZ needs Clang: configure a new build folder with CC=clang CXX=clang++")
endif()

set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
foreach(folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    set_property(DIRECTORY ${folder} APPEND PROPERTY COMPILE_OPTIONS
                 -g -fsanitize=fuzzer-no-link ${sanitizers} -D_GLIBCXX_ASSERTIONS)
    set_property(DIRECTORY ${folder} APPEND PROPERTY LINK_OPTIONS ${sanitizers})
endforeach()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# Makes `name`_fuzzer from `name`_fuzzer.cpp, linked to the remaining arguments.
function(chalk_add_fuzzer name)
    add_executable(${name}_fuzzer ${name}_fuzzer.cpp)
    target_link_libraries(${name}_fuzzer PRIVATE ${ARGN})
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
endfunction()

chalk_add_fuzzer(assignment chalk_cli)
chalk_add_fuzzer(nurbs chalk_glu)
chalk_add_fuzzer(picture chalk_image)
chalk_add_fuzzer(script chalk_script)
chalk_add_fuzzer(source chalk_cli)
chalk_add_fuzzer(tessellator chalk_glu)
