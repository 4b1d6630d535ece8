// Any bytes as a student's source, and as what a compiler says about it.
#include <algorithm>
#include <cstdlib>

#include "cli/dialect/repairs.h"
#include "text/files.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace chalk::cli;
    static const TemporaryFolder folder;
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    chalk::replace_file(folder.path() / "a.cpp", bytes);

    Repairs repairs(TranslationUnit("a.cpp", {.folder = folder.path(), .boundary = folder.path()}),
                    size % 2 == 0);
    repairs.answer(parse_errors(bytes));

    // Apart from its #line, a copy never has more lines than the original.
    const SourceFile& source = repairs.unit().source();
    if (std::ranges::count(source.copy_text(), '\n') > std::ranges::count(source.text(), '\n') + 1)
        std::abort();
    return 0;
}
