#include "cli/system/symbols.h"

#include <link.h>

#include <cstring>
#include <optional>

#include "cli/system/installation.h"
#include "text/files.h"

namespace chalk::cli {
namespace {

/// The entry at `index` of a table that starts at `offset`, if the file is long enough.
template <typename Entry>
std::optional<Entry> table_entry(std::string_view file, uint64_t offset, uint64_t index) {
    if (offset > file.size() || index >= (file.size() - offset) / sizeof(Entry)) return std::nullopt;
    Entry entry;
    std::memcpy(&entry, file.data() + offset + index * sizeof(Entry), sizeof(Entry));
    return entry;
}

DynamicSymbols read_symbol_table(const std::string& file, const ElfW(Shdr) & table,
                                 const ElfW(Shdr) & names) {
    DynamicSymbols symbols;
    for (size_t i = 1; i < table.sh_size / sizeof(ElfW(Sym)); ++i) {
        const auto symbol = table_entry<ElfW(Sym)>(file, table.sh_offset, i);
        if (!symbol || names.sh_offset + symbol->st_name >= file.size()) break;
        const char* name = &file[names.sh_offset + symbol->st_name];
        (symbol->st_shndx == SHN_UNDEF ? symbols.imported : symbols.exported).insert(name);
    }
    return symbols;
}

}  // namespace

DynamicSymbols read_dynamic_symbols(const fs::path& file) {
    const std::string bytes = read_bytes(file);
    const auto header = table_entry<ElfW(Ehdr)>(bytes, 0, 0);
    if (!header || !bytes.starts_with(ELFMAG)) return {};
    for (size_t i = 0; i < header->e_shnum; ++i) {
        const auto table = table_entry<ElfW(Shdr)>(bytes, header->e_shoff, i);
        if (!table || table->sh_type != SHT_DYNSYM) continue;
        const auto names = table_entry<ElfW(Shdr)>(bytes, header->e_shoff, table->sh_link);
        if (names) return read_symbol_table(bytes, *table, *names);
    }
    return {};
}

const std::set<std::string>& supported_functions() {
    static const std::set<std::string> names = [] {
        std::set<std::string> all;
        for (const char* library : {"libGL.so.1", "libGLU.so.1", "libglut.so.3"}) {
            all.merge(read_dynamic_symbols(installation().libraries / library).exported);
        }
        return all;
    }();
    return names;
}

}  // namespace chalk::cli
