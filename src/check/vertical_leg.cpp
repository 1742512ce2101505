#include "check/vertical_leg.hpp"

#include "check/flight.hpp"
#include "geometry/outline.hpp"
#include "io/robot_traits.hpp"
#include "physics/space.hpp"

namespace tetherplan::checker {
namespace {

struct Settings {
  /// An aircraft this near the ground or a roof, in height, may be standing on it [m].
  double undercarriage = 0.25;
  /// How far an untuned autopilot strays, for a scenario with no `tracking_margin` [m].
  double tracking = 0.35;
};
constexpr Settings settings;

class LegFinder {
 public:
  LegFinder(const Flight& flight, const Member& member, const physics::Prisms& roofs)
      : flight_(flight),
        member_(member),
        robot_(*member.robot),
        position_(member.track->position),
        roofs_(roofs),
        tolerance_(flight.scenario.mission.goal_tolerance + member.slack),
        drift_(tolerance_ + flight.scenario.planner.tracking_margin.value_or(settings.tracking)),
        undercarriage_(settings.undercarriage + member.slack) {}

  std::optional<VerticalLeg> take_off() const {
    const Vec3 pad = position_.front();
    const bool below = pad.z < robot_.start.z - member_.slack;
    const bool beside = !member_.exact && distance(pad, robot_.start) > tolerance_ &&
                        pad.z < robot_.start.z + undercarriage_;
    if (!below && !beside) return {};
    if (!in_line(pad, robot_.start) && !on_reel(pad)) return {};
    auto leg = resting_at(pad);
    if (leg) leg->last = length_of_climb(position_.begin(), robot_.start);
    return leg;
  }

  // A descent to a goal that is itself on the ground is the planner's work, and no landing.
  std::optional<VerticalLeg> landing() const {
    const Vec3 pad = position_.back();
    const Vec3 goal = last_goal();
    if (distance(pad, goal) <= tolerance_ && !under_floor(pad)) return {};
    auto leg = resting_at(pad);
    if (!leg) return {};
    Vec3 top = lift(flat(pad), infinity);
    if (in_line(pad, goal) && well_below(pad, goal)) {
      top = goal;
    } else if (flight_.taut() && (in_line(pad, robot_.start) || on_reel(pad)) &&
               well_below(pad, robot_.start)) {
      top = robot_.start;  // An aircraft on a taut cable goes home to land.
    } else {
      leg->in_place = false;
    }
    leg->last = position_.size() - 1;
    leg->first = leg->last - length_of_climb(position_.rbegin(), top);
    if (!well_below(pad, position_[leg->first])) return {};
    return leg;
  }

  /// When it was last seen standing, at the outset.
  double lift_off(const VerticalLeg& take_off) const {
    std::size_t k = 0;
    while (k < take_off.last && position_[k + 1].z < take_off.pad.z + undercarriage_) ++k;
    return member_.track->t[k];
  }

 private:
  bool in_line(Vec3 a, Vec3 b) const { return distance(flat(a), flat(b)) <= drift_; }
  bool on_reel(Vec3 p) const {
    return flight_.taut() && distance(p, base_of(robot_)) <= robot_.radius + member_.slack;
  }
  bool under_floor(Vec3 p) const { return p.z < flight_.scenario.workspace.min.z - member_.slack; }
  bool well_below(Vec3 p, Vec3 other) const { return p.z < other.z - tolerance_ || under_floor(p); }

  Vec3 last_goal() const {
    const double duration = flight_.ticks.back() - flight_.ticks.front();
    const std::vector<Goal>* goals = &robot_.goals;
    double given = 0;
    for (const Event& event : flight_.scenario.events) {
      if (event.action != Event::Action::goals || event.robot != robot_.name) continue;
      if (event.at < given || event.at > duration) continue;
      given = event.at;
      goals = &event.goals;
    }
    return goals->empty() || goals->back().home ? robot_.start : goals->back().position;
  }

  /// The top of the highest obstacle at this place, seen from above.
  std::optional<double> roof_at(Vec3 p) const {
    std::optional<double> top;
    while (top != infinity) {
      const Vec3 probe = lift(flat(p), top ? *top + 2 * rounding : 0);
      const int obstacle = roofs_.within(rounding, probe, probe).obstacle;
      if (obstacle < 0) break;
      top = height_of(flight_.scenario.obstacles[obstacle]).value_or(infinity);
    }
    return top;
  }

  /// A leg with no samples yet, if the ground, a roof or its reel can bear an aircraft there.
  std::optional<VerticalLeg> resting_at(Vec3 pad) const {
    const auto roof = roof_at(pad);
    if (std::abs(pad.z - roof.value_or(0)) <= undercarriage_) {
      return VerticalLeg{.pad = pad, .roof = roof};
    }
    if (!on_reel(pad) || pad.z < roof.value_or(0)) return {};
    return VerticalLeg{.pad = pad, .roof = roof};
  }

  /// The steps from the pad, forwards or backwards in time, until the aircraft is as high as `top`,
  /// or else as high as it gets in the column. That leans to `top` if the two are in line.
  template <class Iterator>
  std::size_t length_of_climb(Iterator sample, Vec3 top) const {
    const Vec3 pad = *sample;
    const Vec3 foot = lift(flat(pad), 0);
    const Vec3 head = in_line(pad, top) ? lift(flat(top), 0) : foot;
    std::size_t steps = 0;
    double highest = pad.z;
    for (std::size_t k = 0; k < position_.size(); ++k, ++sample) {
      const Vec3 p = *sample;
      const bool strays = physics::distance_to_chord(lift(flat(p), 0), foot, head) > drift_;
      if (strays || p.z < pad.z - undercarriage_) break;
      if (p.z >= top.z) return k;
      if (p.z > highest || highest < pad.z + undercarriage_) steps = k;
      highest = std::max(highest, p.z);
    }
    return steps;
  }

  const Flight& flight_;
  const Member& member_;
  const Robot& robot_;
  const std::vector<Vec3>& position_;
  const physics::Prisms& roofs_;
  double tolerance_;      ///< Within which it is on a point [m].
  double drift_;          ///< The column's radius [m].
  double undercarriage_;  ///< [m]
};

}  // namespace

void find_vertical_legs(Flight& flight) {
  flight.lift_off = flight.ticks.front();
  if (flight.motion == Motion::flown || !flight.has_altitude) return;
  // With slack cables an obstacle is a column, whatever its height.
  const physics::Prisms roofs(flight.taut() ? std::span(flight.scenario.obstacles)
                                            : std::span<const Obstacle>());
  double first_up = infinity;
  for (Member& member : flight.members) {
    const LegFinder finder(flight, member, roofs);
    if (flies(flight.scenario.workspace, *member.robot)) {
      member.take_off = finder.take_off();
      member.landing = finder.landing();
    }
    first_up =
        std::min(first_up, member.take_off ? finder.lift_off(*member.take_off) : flight.lift_off);
  }
  flight.lift_off = first_up;
}

// A roof may be drawn as several obstacles, and a step in it may be within the robot's radius.
physics::Prisms without_roof(const Scenario& scenario, const Robot& robot, const VerticalLeg& leg) {
  constexpr double out_of_reach = -1e6;  // Sinking an obstacle keeps the others' numbers [m].
  std::vector<Obstacle> obstacles = scenario.obstacles;
  for (Obstacle& obstacle : obstacles) {
    const double drop = leg.roof.value_or(0) - height_of(obstacle).value_or(infinity);
    if (drop < 0 || drop > robot.radius) continue;
    std::visit([&](auto& shape) { shape.height = out_of_reach; }, obstacle);
  }
  return physics::Prisms(obstacles);
}

}  // namespace tetherplan::checker
