#include "glut/messages.h"

#include <cstdio>
#include <cstdlib>
#include <set>

namespace chalk::glut {

void warn(const std::string& text) {
    static std::set<std::string> given;
    if (given.insert(text).second) std::fprintf(stderr, "ChalkGL: %s\n", text.c_str());
}

void fail(const std::string& text) {
    std::fprintf(stderr, "ChalkGL: %s\n", text.c_str());
    std::exit(1);
}

}  // namespace chalk::glut
