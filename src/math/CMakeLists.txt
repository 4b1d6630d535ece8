chalk_sources(sources)
add_library(chalk_math STATIC ${sources})
