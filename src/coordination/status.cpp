#include "coordination/status.hpp"

#include <array>
#include <cstdio>

namespace tetherplan {
namespace {

struct Wording {
  std::string_view name;
  std::string_view words;  ///< The robots' names follow.
  bool impossible = false;
};

constexpr std::array<Wording, 21> wordings{{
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
    {"goal_in_obstacle", "the goal is inside an obstacle", true},
    {"goal_outside_workspace", "the goal is outside the workspace", true},
    {"no_route", "no route leads to the goal", true},
    {"cable_too_short", "the cable is too short by", true},
    {"goals_too_close", "the goal is too close to share with that of", true},
    {"pinned", "the way is blocked for good by retired", true},
    {"no_way_past", "no order of taking turns finds a way past", true},
    {"braking", "braking"},
    {"margin_too_small", "holding still: the odometry or the tracking needs a tracking_margin of"},
    {"goal_hidden", "the goal is hidden behind", true},
    {"cable_sags", "the cable would sag", true},
}};
static_assert(wordings.size() == static_cast<std::size_t>(Activity::cable_sags) + 1);

std::string metres(double length) {
  std::array<char, 48> text{};
  std::snprintf(text.data(), text.size(), "%.2f m", length);
  return text.data();
}

std::string_view why_braking(Activity cause) {
  switch (cause) {
    case Activity::stopped:
      return "to stop";
    case Activity::no_odometry:
      return "for lack of fresh odometry";
    case Activity::off_course:
    case Activity::margin_too_small:
      return "because the vehicle is off its path";
    default:
      return "to hold where it is";
  }
}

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

BriefStatus status_of(GoalRegion::Flaw flaw, const GoalRegion& region) {
  if (flaw == GoalRegion::Flaw::outside_workspace) return {Activity::goal_outside_workspace};
  return {.activity = Activity::goal_in_obstacle, .crowding = region.crowding()};
}

BriefStatus status_of(ExhaustiveSearch::Outcome outcome, const ExhaustiveSearch& search) {
  if (outcome == ExhaustiveSearch::Outcome::no_route) return {Activity::no_route};
  return {Activity::cable_too_short, {}, search.shortfall()};
}

BriefStatus status_of(const AirFlaw& flaw) {
  using enum Activity;
  constexpr std::array by_kind{
      goal_outside_workspace, goal_in_obstacle, goal_hidden,     cable_sags,  cable_sags,
      cable_too_short,        goals_too_close,  goals_too_close, goal_hidden, no_route,
      goal_in_obstacle};
  const Activity activity = by_kind.at(static_cast<std::size_t>(flaw.kind));
  return {.activity = activity,
          .robots = activity == goals_too_close ? RobotSet::of(flaw.other) : RobotSet{},
          .shortfall = activity == cable_too_short ? flaw.shortfall : 0,
          .flaw = flaw};
}

Status describe(const World& world, const BriefStatus& brief) {
  const Wording& wording = wordings.at(static_cast<std::size_t>(brief.activity));
  Status status{
      brief.activity, {}, brief.shortfall, wording.impossible, std::string(wording.words)};
  brief.robots.for_each([&](int robot) {
    status.message += (status.robots.empty() ? " " : ", ") + world.names[robot];
    status.robots.push_back(world.names[robot]);
  });
  if (brief.activity == Activity::waiting && status.robots.empty())
    status.message += " " + std::string(brief.awaited);
  if (brief.activity == Activity::cable_too_short) {
    status.message += " " + metres(brief.shortfall);
  }
  if (brief.activity == Activity::braking)
    status.message += " " + std::string(why_braking(brief.cause));
  if (brief.activity == Activity::margin_too_small) {
    status.margin = brief.margin;
    status.message += " " + metres(brief.margin);
  }
  if (const auto& clash = brief.clash) {
    status.message += ": " + clash->describe(world.names[clash->robot], world.names[clash->other]);
  }
  if (const auto& near = brief.crowding) {
    status.message = "the goal is " + metres(near->gap) + " from " +
                     (near->base ? "the base of " + world.names[*near->base] : "an obstacle") +
                     ", and the robot needs " + metres(near->needed);
  }
  if (brief.flaw) status.message = brief.flaw->describe(world.names);
  return status;
}

}  // namespace tetherplan
