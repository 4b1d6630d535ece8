// Just enough to write JSON, without a library in the program's process.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "explain/report/remark.h"

namespace chalk::explain::json {

/// Valid whatever bytes `text` holds, and safe inside an HTML script element.
std::string string(std::string_view text);

/// NaN and the infinities become null.
std::string number(double value);

inline std::string boolean(bool value) { return value ? "true" : "false"; }

/// The values are JSON already.
std::string object(std::initializer_list<std::pair<std::string_view, std::string>> members);

template <typename Items, typename Convert>
std::string array(const Items& items, Convert convert) {
    std::string text = "[";
    for (const auto& item : items) text.append(text.size() > 1 ? "," : "").append(convert(item));
    return text + "]";
}

std::string remark(const Remark& remark);

}  // namespace chalk::explain::json
