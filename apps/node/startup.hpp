#pragma once

#include <cstddef>
#include <optional>

#include "node/clock.hpp"
#include "node/options.hpp"
#include "node/report.hpp"
#include "node/state_file.hpp"
#include "node/team_link.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::node {

struct Beginning {
  Agent agent;
  SavedState state;  ///< Empty for a fresh start.
};

/// Decides between a straight cable, the state file and the peers' memory, and says which.
/// It may listen to the team for a few seconds.
/// @param file May be null.
Beginning begin(const Scenario& scenario, std::size_t robot, const NodeOptions& options,
                const StateFile* file, TeamLink& link, const Clock& clock, const Print& print);

}  // namespace tetherplan::node
