// Which files of a folder make up its program.
#pragma once

#include "cli/compile/arguments.h"

namespace chalk::cli {

/// Adds the sources in and below `folder`, and the folders of its headers. Left out are build folders,
/// sources that another includes, and other programs beside a main.c or main.cpp.
/// Throws if there is no source, or more than one program.
void add_project_folder(CompilerArguments& arguments, const fs::path& folder);

}  // namespace chalk::cli
