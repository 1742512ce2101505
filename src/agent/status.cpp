#include "agent/status.hpp"

#include <array>
#include <cstdio>

namespace tetherplan {
namespace {

struct Wording {
  std::string_view name;
  std::string_view words;  ///< The robots' names follow.
  bool impossible = false;
};

constexpr std::array<Wording, 16> wordings{{
    {"moving", "moving"},
    {"arrived", "arrived"},
    {"waiting", "waiting for"},
    {"giving_way", "giving way to"},
    {"no_answer", "no answer from"},
    {"stopped", "stopped by the operator"},
    {"retired", "retired by the operator"},
    {"no_odometry", "holding still: no fresh odometry"},
    {"off_course", "off course: holding where the vehicle is"},
    {"cable_unknown", "refusing to move: it cannot tell how its cable lies"},
    {"goal_in_obstacle", "the goal is inside an obstacle, or too close to one or to a base", true},
    {"goal_outside_workspace", "the goal is outside the workspace", true},
    {"no_route", "no route leads to the goal", true},
    {"cable_too_short", "the cable is too short by", true},
    {"goals_too_close", "the goal is too close to share with that of", true},
    {"pinned", "the way is blocked for good by retired", true},
}};
static_assert(wordings.size() == static_cast<std::size_t>(Activity::pinned) + 1);

}  // namespace

std::string_view to_string(Activity activity) {
  return wordings.at(static_cast<std::size_t>(activity)).name;
}

std::string_view to_string(Receipt receipt) {
  constexpr std::array<std::string_view, 7> names{
      "accepted",       "ignored",       "malformed", "other_version",
      "other_scenario", "repeated_name", "clock_off"};
  return names.at(static_cast<std::size_t>(receipt));
}

std::optional<Hindrance> hindrance_of(Target::Flaw flaw) {
  if (flaw == Target::Flaw::none) return std::nullopt;
  return Hindrance{flaw == Target::Flaw::in_obstacle ? Activity::goal_in_obstacle
                                                     : Activity::goal_outside_workspace};
}

Hindrance hindrance_of(std::optional<double> shortfall) {
  if (shortfall && *shortfall > 0) return {Activity::cable_too_short, {}, *shortfall};
  return {Activity::no_route};
}

Status describe(const World& world, const Hindrance& hindrance) {
  const Wording& wording = wordings.at(static_cast<std::size_t>(hindrance.activity));
  Status status{
      hindrance.activity, {}, hindrance.shortfall, wording.impossible, std::string(wording.words)};
  hindrance.robots.for_each([&](int robot) {
    status.message += (status.robots.empty() ? " " : ", ") + world.names[robot];
    status.robots.push_back(world.names[robot]);
  });
  if (hindrance.activity == Activity::waiting && status.robots.empty())
    status.message += " room to move";
  if (hindrance.activity == Activity::cable_too_short) {
    std::array<char, 48> metres{};
    std::snprintf(metres.data(), metres.size(), " %.2f m", hindrance.shortfall);
    status.message += metres.data();
  }
  return status;
}

}  // namespace tetherplan
