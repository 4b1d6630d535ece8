file(GLOB sources CONFIGURE_DEPENDS *.cpp)
target_sources(chalk PRIVATE ${sources})
