#include "world/world.hpp"

#include <utility>

#include "geometry/hash.hpp"
#include "geometry/outline.hpp"
#include "io/limits.hpp"
#include "io/validate.hpp"
#include "world/haven.hpp"
#include "world/margins.hpp"

namespace tetherplan {
namespace {

/// Of the acceleration and jerk limits, what a vehicle's splines use. The rest is for braking.
constexpr double planned_share = 0.85;

/// A robot is a cylinder that reaches this many radii below its centre.
constexpr double belly_share = 0.25;

/// A robot on a taut cable turns for its start no nearer its base than this, so that it clears a
/// roof. The cable is then still short enough to lie on the ground [m].
constexpr double least_reel_in = 0.9 * TautCable::free_of_ground;

bool is_taut(const Scenario& scenario) { return scenario.tether_model == TetherModel::taut; }

bool cables_hang(const Scenario& scenario, bool vehicle) {
  const auto weighed = [](const Robot& robot) { return robot.tether_mass.has_value(); };
  return !is_taut(scenario) && scenario.workspace.max.z > ground_height &&
         (vehicle || std::ranges::any_of(scenario.robots, weighed));
}

double top_acceleration(const SplineLimits& limits) {
  const auto& [x, y, z] = limits.acceleration;
  return std::hypot(std::max(x.high, -x.low), std::max(y.high, -y.low));
}

Vec3 origin_of(const Workspace& workspace) {
  const Vec3 middle = lerp(workspace.min, workspace.max, 0.5);
  return {std::round(middle.x), std::round(middle.y), 0};
}

TautReel reel_of(const Scenario& scenario, const Robot& robot, Vec3 origin) {
  if (!is_taut(scenario)) return {{.base = base_of(robot) - origin}};
  const Workspace own = workspace_of(scenario.workspace, robot);
  TautReel reel{.cable = TautCable::of(robot, max_wind(scenario)),
                .workspace = {own.min - origin, own.max - origin},
                .reel_in = std::max(distance(base_of(robot), robot.start), least_reel_in),
                .haven = robot.start - origin};
  reel.cable.base = reel.cable.base - origin;
  return reel;
}

Team team_of(const Scenario& scenario, Vec3 origin, bool vehicle, bool reserves_space) {
  const double tolerance = scenario.mission.goal_tolerance;
  const double tracking = tracking_margin(scenario, vehicle);
  const double overrun = reserves_space ? failsafe_overrun(scenario) : 0;
  const double margin = tracking + overrun;
  const Workspace workspace{scenario.workspace.min - origin, scenario.workspace.max - origin};
  Bounds region = bounds_of(flat(workspace.min), flat(workspace.max));
  const bool hang = cables_hang(scenario, vehicle);
  double widest = 0;
  std::vector<RobotModel> members;
  for (const Robot& robot : scenario.robots) {
    members.push_back(
        {robot.base - flat(origin), robot.start - origin, robot.radius + margin + 2 * Site::jitter,
         robot.tether_length - margin,
         SplineLimits(robot, reserves_space ? planned_share : 1,
                      is_taut(scenario) ? SplineLimits::fine : SplineLimits::coarse)});
    RobotModel& member = members.back();
    member.reel = reel_of(scenario, robot, origin);
    member.reel.margin = margin;
    member.reel.overrun = overrun;
    if (reserves_space && robot.failsafe_delay) member.failsafe.emplace(robot);
    const Workspace own = workspace_of(scenario.workspace, robot);
    const double vertical_margin = flies(scenario.workspace, robot) ? margin : 0;
    member.altitudes = {own.min.z, own.max.z};
    member.belly = belly_share * robot.radius + vertical_margin;
    if (hang) {
      member.cable = {Tether::of(robot), robot.tether_length, max_wind(scenario),
                      top_acceleration(member.limits), vertical_margin};
    }
    region.add(member.base);
    widest = std::max(widest, member.radius);
  }
  std::vector<std::vector<Vec2>> rings;
  std::vector<Skyline::Prism> prisms;
  for (const Obstacle& obstacle : scenario.obstacles) {
    std::vector<Vec2> ring = outline(obstacle);
    for (Vec2& point : ring) point = point - flat(origin);
    if (is_taut(scenario)) {
      prisms.push_back({std::move(ring), height_of(obstacle).value_or(infinity)});
    } else {
      rings.push_back(std::move(ring));
    }
  }
  return {.site = Site(std::move(rings), region.grown(4 * widest)),
          .skyline = Skyline(std::move(prisms)),
          .workspace = workspace,
          .members = std::move(members),
          // A vehicle must be within the tolerance too, not only its setpoint.
          .goal_tolerance = std::max(tolerance - tracking, tolerance / 2),
          .cable_trail = scenario.planner.cable_trail.value_or(0),
          .cables_hang = hang,
          // Small enough that a robot whose goal lies on a cable can stand beside it.
          .cable_margin = std::max({std::min(0.1 * least_radius(scenario), 0.3 * tolerance),
                                    0.02 * least_radius(scenario), tracking}) +
                          overrun,
          .reserves_space = reserves_space,
          .overrun = overrun};
}

void place_havens(Team& team, const std::vector<std::string>& names) {
  for (int robot = 0; robot < team.size(); ++robot) {
    TautReel& reel = team.members[robot].reel;
    if (!reel.holds_cable()) continue;
    const std::optional<Vec3> haven = find_haven(team, robot);
    if (!haven) {
      throw Error(names[robot] +
                  " starts too near an obstacle or another robot, and has no straight way out; "
                  "move its start");
    }
    reel.haven = *haven;
    reel.reel_in = std::max(reel.reel_in, distance(reel.cable.base, *haven));
  }
}

// A timed trajectory counts lag as error too, so it allows more.
double tracking_limit(const Scenario& scenario, bool vehicle, bool reserves_space) {
  const double margin = tracking_margin(scenario, vehicle);
  if (reserves_space && margin > 0) return margin;
  return std::max(2.5 * margin, 0.4 * least_radius(scenario));
}

std::uint64_t fingerprint_of(const World& world, const std::optional<GeoPoint>& on_earth) {
  std::uint64_t hash = static_cast<std::uint64_t>(world.rule);
  // To the tenth of a millimetre, so that two maths libraries agree on a circle's corners.
  const auto add = [&](std::initializer_list<double> values) {
    for (const double value : values) hash = mix_real(hash, std::round(value * 1e4));
  };
  const Team& team = world.team;
  for (const Vec3 p : {world.origin, team.workspace.min, team.workspace.max}) add({p.x, p.y, p.z});
  add({team.cable_trail, team.cable_margin, team.reserves_space ? 1.0 : 0.0});
  for (int id = 0; id < team.site.corner_count(); ++id) {
    add({team.site.corner(id).x, team.site.corner(id).y});
  }
  for (const auto& [ring, height] : team.skyline.prisms()) {
    for (const Vec2 corner : ring) add({corner.x, corner.y, std::min(height, limits::length)});
  }
  for (const RobotModel& member : team.members) {
    add({member.base.x, member.base.y, member.start.x, member.start.y, member.radius, member.tether,
         member.limits.step, member.altitudes.high});
    const Ceiling ceiling = member.cable.ceiling({}, member.top_speed());
    add({ceiling.sag, ceiling.lean, ceiling.flick_height});
    const TautCable& taut = member.reel.cable;
    if (member.reel.holds_cable())
      add({taut.base.z, member.start.z, taut.weight, taut.load, taut.tension});
    if (const auto& failsafe = member.failsafe) {
      add({failsafe->delay, failsafe->braking, failsafe->vertical_braking});
    }
  }
  for (const std::string& name : world.names) {
    for (const char c : name) hash = mix(hash, static_cast<unsigned char>(c));
    hash = mix(hash, 256);
  }
  if (on_earth) hash = mix_real(mix_real(hash, on_earth->lat), on_earth->lon);
  return hash;
}

}  // namespace

World::World(const Scenario& scenario, Rule cable_rule, bool on_vehicles)
    : origin(origin_of(scenario.workspace)),
      team(team_of(scenario, origin, on_vehicles,
                   is_taut(scenario) || (on_vehicles && cable_rule == Rule::layered))),
      rule(cable_rule),
      tether_model(scenario.tether_model),
      vehicle(on_vehicles),
      max_tracking_error(scenario.planner.max_tracking_error.value_or(
          tracking_limit(scenario, on_vehicles, team.reserves_space))) {
  require_rule_fits(scenario, rule);
  for (const Robot& robot : scenario.robots) names.push_back(robot.name);
  place_havens(team, names);
  fingerprint = fingerprint_of(*this, scenario.origin);
}

int World::index_of(std::string_view name) const {
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) throw Error("the scenario has no robot named " + std::string(name));
  return static_cast<int>(found - names.begin());
}

bool World::within_reach(int i, int j) const {
  // However it hangs, a cable gets no further from its base than it is long.
  const double margins =
      team.radii(i, j) + team.cable_trail * team.workspace.max.z + 4 * team.cable_margin;
  return distance(team[i].base, team[j].base) <= team[i].tether + team[j].tether + 2 * margins;
}

RobotSet World::group_of(int robot) const {
  RobotSet group = RobotSet::of(robot);
  for (RobotSet followed; followed != group;) {
    (group - followed).for_each([&](int one) {
      followed.add(one);
      for (int other = 0; other < team.size(); ++other) {
        if (!group.has(other) && within_reach(one, other)) group.add(other);
      }
    });
  }
  return group;
}

}  // namespace tetherplan
