#include "base/message.h"

#include <cstdio>
#include <mutex>
#include <set>

namespace chalk {

void say_once(const std::string& text) {
    static std::mutex mutex;
    // Never destroyed: programs make GL calls from their own static destructors.
    static auto& said = *new std::set<std::string>;
    const std::lock_guard lock(mutex);
    if (said.insert(text).second) std::fprintf(stderr, "ChalkGL: %s\n", text.c_str());
}

}  // namespace chalk
