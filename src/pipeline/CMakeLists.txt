file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(chalk_pipeline STATIC ${sources})
chalk_add_kernels(chalk_pipeline)
target_link_libraries(chalk_pipeline PUBLIC chalk_raster)
