#pragma once

#include "io/start_rules.hpp"

namespace tetherplan {

/// The part of `check_starts` that is for taut cables: each must start clear of everything.
void check_taut_starts(const Scenario& scenario, const std::vector<std::size_t>& placed,
                       const StartSite& site, Problems& problems);

}  // namespace tetherplan
