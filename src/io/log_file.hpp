#pragma once

#include <string>
#include <string_view>

#include "tetherplan/check.hpp"

namespace tetherplan {

/// `load_log`, as if `file` held these bytes.
Log parse_log(std::string bytes, std::string_view file);

}  // namespace tetherplan
