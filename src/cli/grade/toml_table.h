// Typed values from a TOML table. Every complaint is a FileError that gives the line.
#pragma once

#include <toml++/toml.h>

#include "cli/system/folders.h"
#include "cli/system/process.h"

namespace chalk::cli {

class TomlTable {
public:
    /// `keys` are those that the table may have, with spaces between.
    TomlTable(const toml::table& table, fs::path file, std::string_view keys);

    size_t line() const { return table_.source().begin.line; }
    bool has(std::string_view key) const { return table_.contains(key); }

    /// Each of these gives an empty value, or `otherwise`, for a key that is absent.
    std::string text(std::string_view key) const;
    Words texts(std::string_view key) const;  ///< a list, or one string
    double number(std::string_view key, double least, double most, double otherwise) const;
    int integer(std::string_view key, int least, int most, int otherwise) const;
    std::vector<int> integers(std::string_view key) const;
    std::optional<TomlTable> table(std::string_view key, std::string_view keys) const;
    std::vector<TomlTable> tables(std::string_view key, std::string_view keys) const;

    /// `name`, which `key` gave, from the folder of the TOML file. It must exist.
    fs::path existing_path(std::string_view key, const std::string& name) const;

    /// At the key's line, or at the table's if it is absent.
    [[noreturn]] void fail(std::string_view key, const std::string& cause) const;

private:
    const toml::table& table_;
    fs::path file_;
};

}  // namespace chalk::cli
