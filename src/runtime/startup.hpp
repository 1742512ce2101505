#pragma once

#include <cstddef>

#include "runtime/clock.hpp"
#include "runtime/options.hpp"
#include "runtime/peers.hpp"
#include "runtime/reporter.hpp"
#include "runtime/state_file.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::runtime {

struct InitialState {
  Agent agent;
  SavedState saved;  ///< Empty for a fresh start.
};

/// Decides between a straight cable, the state file and the peers' memory, and says which.
/// It may listen to the team for a few seconds.
/// @param file May be null.
InitialState start_up(const Scenario& scenario, std::size_t robot, const NodeOptions& options,
                      const StateFile* file, Peers& peers, Clock& clock, const Print& print);

}  // namespace tetherplan::runtime
