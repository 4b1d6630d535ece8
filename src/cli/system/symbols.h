// The names that a program or a shared library shows to the dynamic linker.
#pragma once

#include <filesystem>
#include <set>
#include <string>

namespace chalk::cli {

struct DynamicSymbols {
    std::set<std::string> imported, exported;
};

/// Empty for a file that is not ELF.
DynamicSymbols read_dynamic_symbols(const std::filesystem::path& file);

/// Every function of our libGL, libGLU and libglut.
const std::set<std::string>& supported_functions();

}  // namespace chalk::cli
