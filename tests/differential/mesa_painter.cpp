// Linked to the system's OSMesa: reads Scenes from standard input, and answers each with its Frame.
#include <cstdio>
#include <exception>

#include "scenes/scene.h"

int main() try {
    using namespace chalk::differential;
    static Frame frame;
    for (Scene scene; std::fread(&scene, sizeof scene, 1, stdin) == 1;) {
        draw(scene, frame);
        std::fwrite(&frame, sizeof frame, 1, stdout);
        std::fflush(stdout);
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "Mesa: %s\n", error.what());
    return 1;
}
