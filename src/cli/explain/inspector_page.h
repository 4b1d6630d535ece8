#pragma once

#include "cli/explain/examination.h"

namespace chalk::cli {

/// The files in page/, filled in. `capture` is the JSON that the explain module wrote.
std::string inspector_page(const std::string& title, const Diagnosis& diagnosis, const std::string& capture);

}  // namespace chalk::cli
