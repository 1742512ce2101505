#pragma once

#include "check/findings.hpp"
#include "check/flight.hpp"

namespace tetherplan::checker {

/// Judges each robot by itself: its start, the workspace, its limits and the continuity of its
/// motion. Sets the mean distance, and lists what the log's columns and rate cannot show.
void judge_motion(const Flight& flight, Findings& findings);

/// Whether the robot is at rest at its last sample, as far as the log can show.
bool ends_at_rest(const Member& member);

}  // namespace tetherplan::checker
