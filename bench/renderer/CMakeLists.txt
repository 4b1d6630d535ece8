# Linked to the name libOSMesa.so.8 with no search path, so that bench/renderer/run can choose whose it gets.
find_package(benchmark REQUIRED)
chalk_sources(sources)
add_executable(renderer_bench ${sources})
target_link_libraries(renderer_bench PRIVATE chalk_osmesa benchmark::benchmark_main)
set_target_properties(renderer_bench PROPERTIES SKIP_BUILD_RPATH ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)

add_executable(renderer_first_frame first_frame.c)
target_link_libraries(renderer_first_frame PRIVATE chalk_osmesa)
set_target_properties(renderer_first_frame PROPERTIES SKIP_BUILD_RPATH ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
add_dependencies(renderer_bench renderer_first_frame)
