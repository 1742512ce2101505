#pragma once

#include "check/findings.hpp"
#include "check/flight.hpp"
#include "physics/prisms.hpp"

namespace tetherplan::checker {

/// Judges the length of each taut cable and what it touches, at the samples and between them. Sets
/// the most cable used.
void judge_taut_cables(const Flight& flight, const physics::Prisms& prisms, Findings& findings);

}  // namespace tetherplan::checker
