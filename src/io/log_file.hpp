#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "tetherplan/check.hpp"

namespace tetherplan {

/// `load_log`, as if `file` held these bytes.
Log parse_log(std::string bytes, std::string_view file, std::span<const Robot> team = {});

/// `load_log`, which also names the line of any robot that is not in the team.
Log load_log_of(std::span<const Robot> team, const std::filesystem::path& file);

}  // namespace tetherplan
