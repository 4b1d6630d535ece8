// From an address in the running program to its source.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

namespace chalk::explain {

/// A call that the program's own code makes.
struct Site {
    const void* address = nullptr;  ///< that it returns to
    const char* function = "";      ///< that it calls: glutSolidCube, rather than the GL call inside that

    explicit operator bool() const { return address != nullptr; }
};

/// Whether code is the program's, rather than ChalkGL's or the C library's.
bool is_programs_code(const void* address);

/// Unlike that, this allocates nothing.
bool is_in_executable(const void* address);

/// The program's innermost call on this thread's stack.
Site innermost_site();

/// For a signal handler: where the program was, leaving out code from the system's headers.
Site interrupted_site();

/// Stands for the first line of a function.
Site site_of_function(const void* function);

struct SourceLine {
    std::string file;  ///< relative to the folder that the program started in, if it is in there
    std::string path;  ///< absolute
    int line = 0;
};

/// Empty without debug information.
const SourceLine& source_line(const Site& site);

/// Call before the program can change its working folder.
void remember_starting_folder();

/// How many bytes there are from `address` to the end of the global or static variable that holds it.
std::optional<size_t> bytes_left_in_variable(const void* address);

}  // namespace chalk::explain
