find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(chalk_raster STATIC ${sources})
chalk_add_kernels(chalk_raster)
target_link_libraries(chalk_raster PUBLIC chalk_base chalk_math Threads::Threads)
