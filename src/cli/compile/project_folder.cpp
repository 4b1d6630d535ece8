#include "cli/compile/project_folder.h"

#include <algorithm>

#include "cli/dialect/main_function.h"
#include "text/strings.h"

namespace chalk::cli {
namespace {

bool is_in_build_folder(const fs::path& file) {
    const fs::path folder = file.parent_path();
    return std::any_of(folder.begin(), folder.end(), [](const fs::path& part) {
        const std::string name = lower_case(part.string());
        return name == "cmakefiles" || name == "_deps" || name.starts_with("cmake-build-");
    });
}

/// The sources with a `main` that are not the folder's program.
std::vector<fs::path> rival_programs(std::vector<fs::path> programs) {
    if (programs.size() < 2) return {};
    const auto is_named_main = [](const fs::path& file) {
        return lower_case(file.stem().string()) == "main";
    };
    if (std::count_if(programs.begin(), programs.end(), is_named_main) != 1) {
        throw std::runtime_error("both " + programs[0].string() + " and " + programs[1].string() +
                                 " have a main function, so the folder is not one program");
    }
    std::erase_if(programs, is_named_main);
    return programs;
}

}  // namespace

void add_project_folder(CompilerArguments& arguments, const fs::path& folder) {
    SearchPlaces& places = arguments.places;
    std::vector<fs::path> sources;
    std::set<fs::path> header_folders;
    for (const fs::path& file : files_below(places.folder / folder)) {
        const fs::path inner = file.lexically_relative(places.folder / folder);
        if (is_in_build_folder(inner)) continue;
        const fs::path name = safe_as_argument((folder / inner).lexically_normal());
        if (language_of(name)) sources.push_back(name);
        if (!has_word(".h .hpp .hh .hxx", extension_of(name))) continue;
        // "shapes/cube.h" is named from the folder above the header's.
        header_folders.insert(folder_of(name));
        if (inner.has_parent_path()) header_folders.insert(folder_of(name.parent_path()));
    }
    for (const fs::path& header_folder : header_folders) {
        places.quoted_folders.push_back(header_folder);
        append(arguments.flags, {"-iquote", header_folder});
    }

    std::set<fs::path> included;
    std::vector<fs::path> programs;
    for (const fs::path& source : sources) {
        const TranslationUnit unit(source, places);
        for (size_t i = 1; i < unit.files().size(); ++i) included.insert(unit.files()[i].location());
        if (defines_main(unit.source())) programs.push_back(source);
    }
    const auto is_included = [&](const fs::path& source) {
        return included.contains(fs::canonical(places.folder / source));
    };
    std::erase_if(sources, is_included);
    std::erase_if(programs, is_included);
    for (const fs::path& rival : rival_programs(programs)) std::erase(sources, rival);
    if (sources.empty())
        throw std::runtime_error("there is no C or C++ source in " +
                                 (folder == "." ? "the folder" : folder.string()));
    for (const fs::path& source : sources)
        arguments.sources.push_back({source, language_of(source).value_or(Language::kC)});
}

}  // namespace chalk::cli
