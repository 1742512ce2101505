#include "campaign/generator.hpp"

#include <numeric>

#include "campaign/aircraft.hpp"
#include "campaign/layout.hpp"
#include "campaign/mishaps.hpp"
#include "geometry/hash.hpp"
#include "world/margins.hpp"

namespace tetherplan::campaign {
namespace {

class Generator {
 public:
  explicit Generator(std::uint64_t seed)
      : random_(seed), scenario_(random_layout(random_)), ground_(scenario_) {}

  Generated run() {
    scenario_.mission.together = random_.chance(0.7);
    const std::vector<GoalSet> sets = random_sets();
    for (std::size_t i = 0; i < size(); ++i) scenario_.robots[i].goals = goals_of(i, sets);
    if (random_.chance(0.4)) change_goals_in_flight();
    if (random_.chance(0.15)) add_stop(scenario_, random_);
    if (random_.chance(0.5)) spoil_network(scenario_, random_);
    cut_cables();
    allow_time();
    return {scenario_, proofs_};
  }

 private:
  std::size_t size() const { return scenario_.robots.size(); }
  std::size_t any_robot() { return random_.next() % size(); }

  static std::vector<Goal> goals_of(std::size_t robot, const std::vector<GoalSet>& sets) {
    std::vector<Goal> goals;
    goals.reserve(sets.size());
    for (const GoalSet& set : sets) goals.push_back(set[robot]);
    return goals;
  }

  /// Robots that move on by themselves can have any of their goals at the same time.
  bool can_share(std::size_t robot, Vec2 place) const {
    if (scenario_.mission.together) return true;
    const auto apart = [&](const GoalSet& set) {
      for (std::size_t j = 0; j < size(); ++j) {
        const Robot& other = scenario_.robots[j];
        const Vec2 goal = flat(set[j].home ? other.start : set[j].position);
        const double room = scenario_.robots[robot].radius + other.radius + 0.05;
        if (j != robot && distance(place, goal) < room) return false;
      }
      return true;
    };
    return apart(GoalSet(size(), home)) && std::ranges::all_of(proofs_, apart, &Proof::goals);
  }

  /// Sends the robot to a random place, more often far than near. One that is shut in stays home.
  Goal send_somewhere(Outing& outing, std::size_t robot) {
    const Ground::Reach reach = outing.reach(robot);
    for (int attempt = 0; attempt < 20 && reach.size() > 0; ++attempt) {
      const std::size_t one = random_.next() % reach.size();
      const Vec2 cell = reach.place(std::max<std::size_t>(one, random_.next() % reach.size()));
      const Vec2 place = tidy(cell + Vec2{random_.uniform(-0.1, 0.1), random_.uniform(-0.1, 0.1)});
      const Vec3 goal = lift(place, random_height(scenario_, random_));
      if (can_share(robot, place) && outing.send(robot, reach, goal)) return {goal};
    }
    return home;
  }

  /// Goals for these robots, which go out in a random order while the others stay home.
  GoalSet random_set(std::vector<std::size_t> robots) {
    Outing outing(scenario_, ground_);
    GoalSet goals(size(), home);
    while (!robots.empty()) {
      std::swap(robots[random_.next() % robots.size()], robots.back());
      goals[robots.back()] = send_somewhere(outing, robots.back());
      robots.pop_back();
    }
    proofs_.push_back({goals, outing.trips()});
    return goals;
  }

  /// Out and home, from one set to another, or both.
  std::vector<GoalSet> random_sets() {
    std::vector<std::size_t> everyone(size());
    std::iota(everyone.begin(), everyone.end(), 0);
    std::vector<GoalSet> sets{random_set(everyone)};
    if (random_.chance(0.5)) sets.push_back(random_set(everyone));
    if (sets.size() == 1 || random_.chance(0.4)) sets.push_back(random_set({}));
    return sets;
  }

  /// Finds proofs for the sets that have none yet.
  bool prove() {
    return std::ranges::all_of(goal_sets(scenario_), [&](const GoalSet& goals) {
      if (std::ranges::find(proofs_, goals, &Proof::goals) != proofs_.end()) return true;
      const auto trips = find_trips(scenario_, ground_, goals);
      if (trips) proofs_.push_back({goals, *trips});
      return trips.has_value();
    });
  }

  /// Gives one robot a new goal before its last, if that suits whatever the others then have.
  void redirect_one() {
    const std::size_t proven = proofs_.size();
    const std::size_t i = any_robot();
    const Robot& robot = scenario_.robots[i];
    scenario_.events.push_back({early_time(random_),
                                Event::Action::goals,
                                robot.name,
                                {random_set({i})[i], robot.goals.back()}});
    if (prove()) return;
    scenario_.events.pop_back();
    proofs_.resize(proven);
  }

  void redirect_all() {
    const double at = early_time(random_);
    const std::size_t proven = proofs_.size();
    const std::vector<GoalSet> sets = random_sets();
    for (std::size_t i = 0; i < size(); ++i) {
      const std::string& name = scenario_.robots[i].name;
      scenario_.events.push_back({at, Event::Action::goals, name, goals_of(i, sets)});
    }
    if (prove()) return;
    scenario_.events.clear();
    proofs_.resize(proven);
  }

  void change_goals_in_flight() {
    if (random_.chance(0.7)) {
      for (int k = random_.integer(1, 3); k > 0; --k) redirect_one();
    }
    if (scenario_.events.empty()) redirect_all();
  }

  /// A third of the cables are only just long enough for the proofs.
  void cut_cables() {
    for (Robot& robot : scenario_.robots) {
      robot.tether_length = distance(robot.base, flat(robot.start)) + robot.start.z;
    }
    for (const Proof& proof : proofs_) {
      for (const Trip& trip : proof.trips) {
        double& length = scenario_.robots[trip.robot].tether_length;
        length = std::max(length, trip.cable);
      }
    }
    for (Robot& robot : scenario_.robots) {
      const double slack = random_.chance(1.0 / 3) ? 1 : random_.uniform(1, 2);
      robot.tether_length = tidy(slack * robot.tether_length + 0.3);
    }
  }

  /// Time to fly the longest proofs out and back, one robot at a time, after the events and
  /// outages. Most of the other proofs are for sets that will never be asked for.
  void allow_time() {
    constexpr double start_and_stop = 3;
    std::vector<double> times;
    for (const Proof& proof : proofs_) {
      double& time = times.emplace_back();
      for (const Trip& trip : proof.trips) {
        time += 2 * (trip.cable / scenario_.robots[trip.robot].max_velocity.x + start_and_stop);
      }
    }
    std::ranges::sort(times, std::greater{});
    times.resize(3);
    scenario_.mission.time_limit = std::ceil(std::accumulate(times.begin(), times.end(), 60.0));
  }

  sim::Random random_;
  Scenario scenario_;
  Ground ground_;
  std::vector<Proof> proofs_;
};

/// The same mission for rovers. Its site has no room for hanging cables.
Scenario grounded(Scenario scenario) {
  const auto ground = [](std::vector<Goal>& goals) {
    for (Goal& goal : goals) goal.position.z = 0;
  };
  scenario.workspace.max.z = 0;
  for (Robot& robot : scenario.robots) {
    robot.start.z = 0;
    ground(robot.goals);
  }
  for (Event& event : scenario.events) ground(event.goals);
  return scenario;
}

}  // namespace

Generated generate(std::uint64_t seed) { return Generator(seed).run(); }

Scenario generate_for_vehicles(std::uint64_t seed) {
  const bool aloft = seed % 2 == 0;
  Scenario scenario = aloft ? generate_aircraft(seed) : grounded(generate(seed).scenario);
  sim::Random random(mix(seed, 1));
  const double margin = std::min(default_tracking_margin, tidy(least_radius(scenario) / 5));
  scenario.planner.tracking_margin = margin;
  const bool failsafes = random.chance(0.5);
  for (Robot& robot : scenario.robots) {
    if (failsafes && random.chance(0.8)) robot.failsafe_delay = tidy(random.uniform(0, 0.6));
  }
  const double margins = margin + failsafe_overrun(scenario);
  for (Robot& robot : scenario.robots) {
    robot.radius -= margins;
    robot.tether_length += margins;
  }
  scenario.mission.time_limit *= 10;  // The campaign's patience ends a flight first.
  return scenario;
}

}  // namespace tetherplan::campaign
