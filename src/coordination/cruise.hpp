#pragma once

#include <optional>
#include <span>

#include "coordination/team_view.hpp"

/// Aircraft at one altitude can pass each other closely and at speed, and at different altitudes
/// they cannot. So those that are on their way together cruise at one.
namespace tetherplan {

/// Where an aircraft is bound, and how high that is.
struct Destination {
  int robot = 0;
  double altitude = 0;
};

/// The mean altitude of those in the air, or as much higher as is clear of their cables' flicks.
/// Nothing if cables do not hang, or no destination is in the air.
std::optional<double> cruise_altitude(const Team& team, std::span<const Destination> destinations);

/// One robot's view of that.
class Cruise {
 public:
  Cruise(const TeamView& view, const Intent& intent);

  /// Nothing unless a robot that is on its way with this one will come near it.
  std::optional<double> altitude(const Priority& priority);

  /// Those on their way with it that it would slow down, if it went to its goal's altitude now. It
  /// waits for them at the cruise, unless a goal is so near its own that both could not.
  RobotSet awaited(const Priority& priority, double cruise) const;

 private:
  template <typename Visit>
  void for_each_companion(const Priority& priority, Visit visit) const;

  TeamView view_;
  const Intent& intent_;
  std::vector<Destination> destinations_;
};

}  // namespace tetherplan
