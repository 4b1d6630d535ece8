# libFuzzer targets. scripts/fuzz builds and runs them.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# Makes `name`_fuzzer from `name`_fuzzer.cpp, linked to the remaining arguments.
function(chalk_add_fuzzer name)
    add_executable(${name}_fuzzer ${name}_fuzzer.cpp sanitizer_options.cpp)
    target_link_libraries(${name}_fuzzer PRIVATE ${ARGN})
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
endfunction()

chalk_add_fuzzer(assignment chalk_cli)
chalk_add_fuzzer(gl_calls chalk_gl)
chalk_add_fuzzer(nurbs chalk_glu)
chalk_add_fuzzer(picture chalk_image)
chalk_add_fuzzer(script chalk_script)
chalk_add_fuzzer(source chalk_cli)
chalk_add_fuzzer(tessellator chalk_glu)

# The tables of calls are large, and it is the renderer that we want checked and explored.
file(GLOB sources CONFIGURE_DEPENDS gl_calls/*.cpp)
target_sources(gl_calls_fuzzer PRIVATE ${sources})
target_compile_options(gl_calls_fuzzer PRIVATE -O0 -fno-sanitize=all -fno-sanitize-coverage=inline-8bit-counters,pc-table)
