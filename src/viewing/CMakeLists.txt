# libchalk, the library behind include/chalk. src/visibility adds its methods to it.
chalk_sources(sources)
# chalk_math hides its symbols, and the users of this library call them.
get_target_property(math_sources chalk_math SOURCES)
add_library(chalk SHARED ${sources} ${math_sources})
set_target_properties(chalk PROPERTIES SOVERSION 1 CXX_VISIBILITY_PRESET default)
target_compile_options(chalk PRIVATE -fno-semantic-interposition)
