#include "local/descent.hpp"

#include "trajectory/altitude.hpp"

namespace tetherplan {
namespace {

constexpr std::size_t most_points = 128;  ///< Half of what a message can hold.

}  // namespace

LocalResult plan_descent(const Team& team, CableRule& rule, const LocalQuery& query,
                         double altitude, MotionPlan& plan) {
  const Motion& own = *query.own;
  const int robot = own.rest().robot;
  const RobotModel& self = team[robot];
  const AxisLimits& axis = self.limits.axes[2];
  AltitudeTarget target{altitude, 0, team.overrun};
  if (self.failsafe) {
    target.overshoot = self.failsafe->overshoot({0, 0, axis.first.low}, self.limits.step);
  }
  const double from = own.rest_altitude();
  std::array<double, most_points> altitudes{};
  const int moving = altitude_profile(axis, {from, from, from}, target, altitudes);
  if (moving == 0 || moving > std::ssize(altitudes)) return {LocalResult::Outcome::no_trajectory};

  Motion descent(team, robot);
  MotionPlan& draft = descent.plan;
  draft.rest(own.rest_cable(), from, own.rest().level);
  draft.epoch = query.now + query.lead;
  for (int k = 0; k < moving + 2; ++k) {
    draft.points.push_back(lift(own.rest_place(), altitudes[std::min(k, moving - 1)]));
    draft.levels.push_back(own.rest().level);
  }
  descent.build();

  LocalResult result{.start = draft.epoch};
  for (const Motion* other : query.traffic) {
    const auto clear = [&](const Piece& piece) { return rule.compatible(piece, *other); };
    if (!std::ranges::all_of(descent.pieces().subspan(1), clear)) {
      result.held_by.add(other->rest().robot);
    }
  }
  if (result.held_by.any()) return result;
  plan = draft;
  result.outcome = LocalResult::Outcome::planned;
  return result;
}

}  // namespace tetherplan
