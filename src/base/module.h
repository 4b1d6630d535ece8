// Parts of ChalkGL that few runs need are modules beside libGL, loaded on demand.
#pragma once

#include <string>

namespace chalk {

/// The function `symbol` of libchalk_`name`.so. If it is null, dlerror() tells why.
void* module_function(const std::string& name, const char* symbol);

}  // namespace chalk
