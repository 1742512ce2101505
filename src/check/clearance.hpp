#pragma once

#include "check/findings.hpp"
#include "check/flight.hpp"
#include "physics/prisms.hpp"

namespace tetherplan::checker {

/// Judges the distances, seen from above, from each robot to the obstacles, to the other robots'
/// bases and to the other robots, at the samples and between them. Sets the least gap.
/// @return Whether every robot's way, in straight lines, misses the obstacles.
bool judge_clearance(const Flight& flight, Findings& findings);

/// The same in space, for robots with taut cables, which may pass over things.
void judge_clearance(const Flight& flight, const physics::Prisms& prisms, Findings& findings);

}  // namespace tetherplan::checker
