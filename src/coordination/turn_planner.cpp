#include "coordination/turn_planner.hpp"

#include <utility>

#include "coordination/cruise.hpp"
#include "coordination/settings.hpp"

namespace tetherplan {
namespace {

constexpr const CoordinationSettings& settings = coordination_settings;

using Participants = std::span<const TurnPlanner::Participant>;

std::vector<Pose> poses_of(Participants team) {
  std::vector<Pose> poses;
  for (const auto& participant : team) poses.push_back(participant.pose);
  return poses;
}

RobotSet fixed_among(Participants team) {
  RobotSet fixed;
  for (int robot = 0; robot < std::ssize(team); ++robot) {
    if (team[robot].fixed) fixed.add(robot);
  }
  return fixed;
}

std::vector<int> top_down(Participants team) {
  std::vector<int> robots;
  for (int robot = 0; robot < std::ssize(team); ++robot) {
    if (!team[robot].fixed) robots.push_back(robot);
  }
  std::ranges::sort(
      robots, [&](int a, int b) { return above(team[a].pose.level, a, team[b].pose.level, b); });
  return robots;
}

std::optional<GoalRegion> region_for(const MappedWorld& world, int robot, const Goal& goal,
                                     Vec2 shift, Vec2 from) {
  GoalRegion region(world.team, robot, world.roadmap(robot));
  if (region.set(goal.position, shift, goal.home, from) != GoalRegion::Flaw::none) return {};
  return region;
}

}  // namespace

TurnPlanner::TurnPlanner(const MappedWorld& world, const CableModel& model,
                         std::vector<Participant> team, int organiser, std::uint64_t seed)
    : world_(world),
      team_(std::move(team)),
      organiser_(organiser),
      seed_(seed),
      rehearsal_(world, model, poses_of(team_), fixed_among(team_)) {
  for (int robot = 0; robot < std::ssize(team_); ++robot) {
    const Participant& one = team_[robot];
    const Vec2 at = one.pose.cable.back().at;
    goals_.push_back(one.fixed || !one.goal ? std::nullopt
                                            : region_for(world, robot, *one.goal, one.shift, at));
    if (goals_.back()) wanting_.add(robot);
  }
  best_placed_ = at_first_ = placed();

  // Cables come free from the top down, and are laid from the bottom up.
  order_ = top_down(team_);
  std::erase_if(order_, [&](int robot) { return !wanting_.has(robot); });
  const auto going_home = [&](int robot) { return goals_[robot]->home(); };
  std::reverse(std::stable_partition(order_.begin(), order_.end(), going_home), order_.end());
}

RobotSet TurnPlanner::placed() const {
  return wanting_.where([&](int robot) {
    return goals_[robot]->holds(rehearsal_.pose(robot).cable, rehearsal_.pose(robot).altitude);
  });
}

RobotSet TurnPlanner::over_goals() const {
  return wanting_.where([&](int robot) {
    return goals_[robot]->holds(rehearsal_.pose(robot).cable, goals_[robot]->altitude());
  });
}

// How many are on their goals for the first time, and how many in all.
std::pair<int, int> TurnPlanner::merit(RobotSet placed) const {
  const auto is_new = [&](int robot) { return !team_[robot].reached; };
  return {(placed - at_first_).where(is_new).count(), placed.count()};
}

// The altitude at which this attempt moves the robots, if it has one. Where cables hang that is the
// cruise. Where only height costs room, it is the lowest that any robot has been asked to fly.
std::optional<double> TurnPlanner::common_altitude() const {
  std::vector<Destination> ends;
  double low = infinity;
  for (int robot = 0; robot < std::ssize(team_); ++robot) {
    const Participant& one = team_[robot];
    const double goal = one.goal ? one.goal->position.z : infinity;
    if (one.goal) ends.push_back({robot, goal});
    for (const double z : {world_.team[robot].start.z, one.pose.altitude, goal}) {
      if (z > world_.team[robot].radius) low = std::min(low, z);
    }
  }
  if (world_.team.cable_trail > 0 && attempts_ % 2 == 1 && low < infinity) return low;
  return attempts_ % 4 == 3 ? std::nullopt : cruise_altitude(world_.team, ends);
}

// A robot that is on the ground, and is bound for the ground, stays there.
double TurnPlanner::altitude_of(int robot, double own, std::optional<double> common) const {
  const Participant& one = team_[robot];
  const double higher = std::max(one.pose.altitude, one.goal ? one.goal->position.z : 0);
  if (!common || higher <= ground_height) return own;
  return world_.team[robot].altitudes.clamp(*common);
}

// The list is gone through twice, since a robot may be moved again after it has arrived.
void TurnPlanner::add_errands(std::span<const int> robots, bool outward,
                              std::optional<double> common) {
  for (int pass = 0; pass < 2; ++pass) {
    for (const int robot : robots) {
      Goal to = outward ? *team_[robot].goal : Goal{world_.team[robot].start, true};
      to.position.z =
          altitude_of(robot, outward ? to.position.z : team_[robot].pose.altitude, common);
      errands_.push_back({robot, to, outward});
    }
  }
}

void TurnPlanner::begin_attempt() {
  rehearsal_.rewind(0);
  late_ = {};
  const std::vector<int> robots = top_down(team_);
  const std::optional<double> common = common_altitude();
  for (const int robot : robots) {
    const Pose& pose = team_[robot].pose;
    const double altitude = altitude_of(robot, pose.altitude, common);
    if (altitude != pose.altitude)
      errands_.push_back({robot, {lift(pose.cable.back().at, altitude)}});
  }
  if (attempts_ % settings.direct_period != 0) add_errands(robots, false, common);
  add_errands(order_, true, common);
  if (common) add_errands(order_, true, std::nullopt);
  std::ranges::reverse(errands_);
}

void TurnPlanner::run(const Errand& errand) {
  const int robot = errand.robot;
  const Vec2 shift = errand.outward ? team_[robot].shift : Vec2{};
  const auto goal =
      region_for(world_, robot, errand.to, shift, rehearsal_.pose(robot).cable.back().at);
  if (!goal) return;
  const RobotSet before = errand.outward ? over_goals() : RobotSet{};
  seed_ = mix(seed_, 1);
  const Rehearsal::Style style{
      .placed = before,
      .goals = goals_,
      .for_robot = errand.outward ? robot : organiser_,
      .effort = std::min(settings.first_effort + attempts_, settings.most_effort),
      .shuffle = attempts_ < settings.plain_attempts ? 0 : seed_};
  const Rehearsal::Outcome outcome = rehearsal_.bring(robot, *goal, style);
  if (!errand.outward) return;
  // Nobody is in the way of a robot that has no route at all. It will find its own reason.
  if (outcome == Rehearsal::Outcome::no_route && errand.to == team_[robot].goal)
    wanting_.remove(robot);
  if (outcome != Rehearsal::Outcome::there || (before - over_goals()).any()) late_.add(robot);
}

void TurnPlanner::end_attempt() {
  ++attempts_;
  if (placed() == wanting_ || merit(placed()) > merit(best_placed_)) {
    best_placed_ = placed();
    best_turns_ = rehearsal_.turns();
    drop_needless_turns();
  }
  std::erase_if(order_, [&](int robot) { return !wanting_.has(robot); });
  std::stable_partition(order_.begin(), order_.end(), [&](int robot) { return late_.has(robot); });
  // A little chance keeps the order from going round in circles.
  if (!order_.empty() && attempts_ >= settings.least_attempts) {
    std::swap(order_[mix(seed_, 2) % order_.size()], order_[mix(seed_, 3) % order_.size()]);
  }
}

// A robot that begins and ends on its goal stays there, if it is in no other robot's way.
void TurnPlanner::drop_needless_turns() {
  const auto blocks = [&](int robot, const Turn& turn) {
    if (turn.robot == robot) return false;
    const Pose& pose = team_[robot].pose;
    const auto parked = ParkedRobot::on(world_.team, robot, pose.cable, pose.altitude);
    return turn.lane(world_.team).blocked_by(parked, pose.level, 0);
  };
  for (std::size_t size = 0; size != best_turns_.size();) {
    size = best_turns_.size();
    for (int robot = 0; robot < std::ssize(team_); ++robot) {
      const bool content = at_first_.has(robot) || !wanting_.has(robot);
      if (content && std::ranges::none_of(best_turns_,
                                          [&](const Turn& turn) { return blocks(robot, turn); })) {
        std::erase_if(best_turns_, [&](const Turn& turn) { return turn.robot == robot; });
        if (at_first_.has(robot)) best_placed_.add(robot);
      }
    }
  }
  for (int k = 0; k < std::ssize(best_turns_); ++k) best_turns_[k].number = k + 1;
}

TurnPlanner::Outcome TurnPlanner::work() {
  ++ticks_;
  const std::uint64_t limit = rehearsal_.work() + settings.moves_per_tick;
  if (errands_.empty()) begin_attempt();
  while (!errands_.empty() && rehearsal_.work() < limit) {
    run(errands_.back());
    errands_.pop_back();
  }
  if (errands_.empty()) end_attempt();

  if (!stuck().any()) return Outcome::solved;
  if (attempts_ < settings.least_attempts) return Outcome::unfinished;
  if (ticks_ >= settings.ticks_to_settle && merit(best_placed_).first > 0)
    return Outcome::some_first;
  return ticks_ >= settings.ticks_to_give_up ? Outcome::stuck : Outcome::unfinished;
}

}  // namespace tetherplan
