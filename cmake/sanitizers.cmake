# Instruments every target, as CHALKGL_SANITIZE and CHALKGL_FUZZ ask. scripts/sanitize drives these builds.

if(CHALKGL_FUZZ)
    if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
        message(FATAL_ERROR "CHALKGL_FUZZ needs Clang: configure a new build folder with CC=clang CXX=clang++")
    endif()
    set(CHALKGL_SANITIZE address)
    add_compile_options(-fsanitize-coverage=inline-8bit-counters,pc-table)
endif()

if(NOT CHALKGL_SANITIZE)
    return()
elseif(CHALKGL_SANITIZE STREQUAL "address")
    set(sanitizer_flags -fsanitize=address,undefined -fno-sanitize-recover=all)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
elseif(CHALKGL_SANITIZE STREQUAL "thread")
    set(sanitizer_flags -fsanitize=thread)
else()
    message(FATAL_ERROR "CHALKGL_SANITIZE is `${CHALKGL_SANITIZE}`: choose `address` or `thread`")
endif()

set(CMAKE_CXX_FLAGS_RELEASE -O1)
add_compile_definitions(CHALK_SANITIZED)
add_compile_options(${sanitizer_flags} -g1 -fno-omit-frame-pointer)
add_link_options(${sanitizer_flags})

function(chalk_allow_undefined_symbols)
    chalk_loadable_libraries(libraries)
    set_property(TARGET ${libraries} APPEND PROPERTY LINK_OPTIONS LINKER:-z,undefs)
endfunction()

# Clang leaves the run-time library to the executable, but plain programs load our libraries too, so those
# link its shared form. ThreadSanitizer cannot: in Clang 14 that form crashes as it starts.
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang" AND CHALKGL_SANITIZE STREQUAL "thread")
    cmake_language(DEFER CALL chalk_allow_undefined_symbols)
elseif(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} --print-runtime-dir OUTPUT_VARIABLE runtime_folder
                    OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
    add_link_options(-shared-libsan LINKER:-rpath,${runtime_folder})
endif()

function(chalk_add_option option pattern)
    chalk_layer_targets(targets)
    list(FILTER targets INCLUDE REGEX "^chalk(${pattern})$")
    foreach(target IN LISTS targets)
        target_compile_options(${target} PRIVATE ${option})
    endforeach()
endfunction()

# Optimising instrumented code is slow, and repays the time only in the loops over vertices and pixels.
cmake_language(DEFER CALL chalk_add_option -O0 "_gl|_glx|_glu|_glut|_cli|_script")
# Watching comparisons teaches a fuzzer a parser's keywords. Anywhere else it only costs time.
if(CHALKGL_FUZZ)
    cmake_language(DEFER CALL chalk_add_option -fsanitize=fuzzer-no-link "_cli|_script|_text")
endif()
