#pragma once

#include <string>

#include "tetherplan/check.hpp"

namespace tetherplan {

/// The verdict as one JSON object, with no final newline. docs/checking.md lists its keys.
std::string verdict_json(const Verdict& verdict);

}  // namespace tetherplan
