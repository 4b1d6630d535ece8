chalk_sources(sources)
add_library(chalk_base STATIC ${sources})
