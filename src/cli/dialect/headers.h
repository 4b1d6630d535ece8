// What we know of headers: which ones other systems have, and which one declares a name.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace chalk::cli {

/// How to spell, after `#include`, a header from Windows, macOS or a system that ignores letter case.
/// `name` has forward slashes. The answer has its <> or "", and is absent if we have no stand-in.
std::optional<std::string> stand_in_header(const std::string& name);

/// Whether this is a header of the C or C++ library, in exactly this spelling.
bool is_standard_header(std::string_view name);

/// Whether a file of this name and size is a project's own copy of a GL header, made for another system.
bool is_bundled_gl_header(const std::string& file_name, size_t size);

/// The header that declares `name`, as -include takes it. Functions count only where they are called.
std::optional<std::string> header_declaring(std::string_view name, bool is_called, bool in_cxx);

}  // namespace chalk::cli
