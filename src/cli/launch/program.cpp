#include "cli/launch/program.h"

#include <unistd.h>

#include <iostream>

#include "cli/compile/project_folder.h"
#include "cli/dialect/main_function.h"
#include "cli/launch/program_cache.h"
#include "cli/system/symbols.h"
#include "text/files.h"
#include "text/strings.h"

namespace chalk::cli {
namespace {

bool opens_own_display(const fs::path& executable) {
    const std::set<std::string> imported = read_dynamic_symbols(executable).imported;
    const auto calls = [&](const char* function) { return imported.contains(function); };
    return !calls("glutCreateWindow") &&
           (calls("XOpenDisplay") || calls("glfwInit") || calls("SDL_GL_CreateContext"));
}

/// Only a warning: the program may never reach the call. If it does, the loader's own words explain little.
void warn_of_missing_functions(const fs::path& executable) {
    for (const std::string& name : read_dynamic_symbols(executable).imported) {
        if (!name.starts_with("gl") || !std::isupper(uint8_t(name[2])) ||
            supported_functions().contains(name))
            continue;
        std::cerr << "chalkgl: " << executable.filename().string() << " calls " << name
                  << ", but ChalkGL draws OpenGL 1.5: shaders and later features are not supported\n";
        return;
    }
}

Program binary_program(const fs::path& path, const Words& compiler_flags) {
    const auto found = is_file(path) ? fs::absolute(path) : find_program(path);
    if (!found || !is_file(*found)) throw FileError(path, "no such file");
    if (access(found->c_str(), X_OK) != 0) {
        throw FileError(path, "this is neither a source (.c, .cpp, .cc or .cxx) nor an executable");
    }
    if (!compiler_flags.empty()) {
        throw FileError(path, "this is already compiled, so " + compiler_flags[0] +
                                  " has no use; put the program's own arguments after --");
    }
    warn_of_missing_functions(*found);
    return {*found, path.stem(), {}, opens_own_display(*found)};
}

/// That of the folder if one was given, or else that of the source with `main`.
std::string program_name(const fs::path& first_path, const CompilerArguments& arguments) {
    if (fs::is_directory(first_path)) return fs::canonical(first_path).filename();
    for (const Source& source : arguments.sources) {
        if (defines_main(TranslationUnit(source.name, arguments.places).source())) return source.name.stem();
    }
    return first_path.stem();
}

}  // namespace

Program prepare_program(const Words& paths, const Words& compiler_flags) {
    const fs::path first = paths.front();
    if (paths.size() == 1 && !language_of(first) && !fs::is_directory(first))
        return binary_program(first, compiler_flags);

    CompilerArguments arguments = CompilerArguments::parse(compiler_flags);
    for (const fs::path path : paths) {
        if (fs::is_directory(path)) {
            add_project_folder(arguments, path);
        } else if (!is_file(path)) {
            throw FileError(path, "no such file; the program's own arguments go after --");
        } else if (const auto language = language_of(path)) {
            arguments.sources.push_back({safe_as_argument(path), *language});
        } else if (has_word(".o .a .so", extension_of(path))) {
            arguments.link_words.push_back(safe_as_argument(path));
            arguments.has_other_inputs = true;
        } else if (!has_word(".h .hpp .hh .hxx", extension_of(path))) {
            throw FileError(path, "this is not a C or C++ source; the program's own arguments go after --");
        }
    }
    if (arguments.sources.empty()) throw FileError(first, "this is not a C or C++ source");

    Program program{{}, program_name(first, arguments)};
    program.executable = cached_build(arguments, program.name);
    program.opens_own_display = opens_own_display(program.executable);
    for (const Source& source : arguments.sources) program.sources.push_back(source.name);
    return program;
}

}  // namespace chalk::cli
