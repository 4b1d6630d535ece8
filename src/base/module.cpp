#include "base/module.h"

#include <dlfcn.h>

#include <filesystem>

namespace chalk {

void* module_function(const std::string& name, const char* symbol) {
    Dl_info library{};
    dladdr(reinterpret_cast<const void*>(&module_function), &library);
    // The program may have found libGL through a link in some other folder.
    std::error_code ignored;
    const auto folder = std::filesystem::canonical(library.dli_fname, ignored).parent_path();
    void* const module = dlopen((folder / ("libchalk_" + name + ".so")).c_str(), RTLD_NOW);
    return module ? dlsym(module, symbol) : nullptr;
}

}  // namespace chalk
