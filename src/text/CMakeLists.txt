chalk_sources(sources)
add_library(chalk_text STATIC ${sources})
