#pragma once

#include <optional>

#include "agent/world.hpp"
#include "search/target.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan {

/// What a robot is doing, or why it is not: `Status` without the words.
struct Hindrance {
  Activity activity = Activity::moving;
  RobotSet robots;
  double shortfall = 0;
  std::optional<Target::Crowding> crowding;
};

std::optional<Hindrance> hindrance_of(Target::Flaw flaw, const Target& target);

/// Why no route was found, given `Guide::shortfall`.
Hindrance hindrance_of(std::optional<double> shortfall);

/// The hindrance with its robots' names, and in words.
Status describe(const World& world, const Hindrance& hindrance);

}  // namespace tetherplan
