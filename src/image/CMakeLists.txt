find_package(PNG REQUIRED)
find_package(ZLIB REQUIRED)
find_package(GIF 5.1 REQUIRED)

chalk_sources(sources)
add_library(chalk_image STATIC ${sources})
target_link_libraries(chalk_image PUBLIC chalk_text PRIVATE PNG::PNG ZLIB::ZLIB GIF::GIF)
