#pragma once

#include <map>
#include <string>

#include "links/mavlink/firmware.hpp"
#include "links/mavlink/parameters.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::mavlink {

/// What the team's plans take a vehicle to do.
struct Expectations {
  Robot robot;
  double margin = 0;     ///< [m]
  double turn_rate = 0;  ///< Of a ground vehicle [rad/s].
};

/// Where an autopilot's parameters do not fit, with the values that would: messages by kind. They
/// mean nothing until the parameters are complete. docs/autopilots.md gives the reasons.
std::map<std::string, std::string> find_misfits(const Firmware& firmware,
                                                const Expectations& expected,
                                                Parameters& parameters);

}  // namespace tetherplan::mavlink
