// Any bytes as an assignment: the result is an assignment with a check, or a FileError.
#include <cstdlib>

#include "cli/grade/assignment.h"
#include "text/encoding.h"
#include "text/files.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const chalk::cli::TemporaryFolder folder;
    const std::string text = chalk::decode_text({reinterpret_cast<const char*>(data), size});
    if (!chalk::is_utf8(text)) std::abort();
    try {
        if (chalk::cli::parse_assignment(text, folder.path() / "lab.toml").checks.empty()) std::abort();
    } catch (const chalk::FileError&) {
        return 0;
    }
    return 0;
}
