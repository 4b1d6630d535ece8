# Puts the inspector's page into inspector_files.h, as string literals, whenever one of its files changes.
set(page ${CMAKE_CURRENT_LIST_DIR}/page)
set(scripts data.js algebra.js markup.js buffers.js journey.js outside.js panels.js main.js)
list(TRANSFORM scripts PREPEND ${page}/)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page}/inspector.html ${page}/inspector.css ${scripts})

file(READ ${page}/inspector.html markup)
file(READ ${page}/inspector.css style)
set(script "\"use strict\";\n")
foreach(file IN LISTS scripts)
    file(READ ${file} part)
    string(APPEND script "${part}")
endforeach()

file(CONFIGURE OUTPUT page/inspector_files.h @ONLY CONTENT [[
#pragma once
inline constexpr const char* kInspectorMarkup = R"page(@markup@)page";
inline constexpr const char* kInspectorStyle = R"page(@style@)page";
inline constexpr const char* kInspectorScript = R"page(@script@)page";
]])
target_include_directories(chalk_cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/page)
