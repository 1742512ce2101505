#pragma once

#include <string>

#include "tetherplan/check.hpp"

namespace tetherplan::sim {

/// A log with an empty track for each robot.
Log empty_log(const Scenario& scenario);

/// Adds a sample, rounded to the six decimals of the CSV, so that the verdict on the log in
/// memory is the verdict on the file.
void append(Track& track, double time, const State& state);

/// The log as the text of trajectory.csv.
/// @pre Every track has every column, at the same times, which are multiples of 0.01 s.
std::string log_csv(const Log& log);

}  // namespace tetherplan::sim
