#include "replay.hpp"

#include <memory>
#include <optional>

#include "agent/access.hpp"
#include "agent/agent_core.hpp"
#include "agent/ground_navigator.hpp"
#include "grid_search.hpp"
#include "plain_search.hpp"

namespace tetherplan::bench {
namespace {

/// The baselines' trajectories start one replanning period ahead, as in the paper [s].
constexpr double lead = 0.1;

template <typename Search>
Attempt timed(Search search) {
  const double began = sim::thread_cpu_s();
  const Answer answer = search();
  return {1e3 * (sim::thread_cpu_s() - began), answer};
}

std::uint64_t nodes_of(const AgentCore& core) {
  return dynamic_cast<const GroundNavigator&>(core.navigator()).work_done();
}

/// From the sample at `from` until the track is within `tolerance` of the goal, and on to there.
double flown_to(const Track& track, double from, Vec3 goal, double tolerance) {
  auto k = static_cast<std::size_t>(std::ranges::lower_bound(track.t, from) - track.t.begin());
  k = k > 0 ? k - 1 : 0;
  double length = 0;
  for (; k + 1 < track.t.size() && distance(track.position[k], goal) > tolerance; ++k) {
    length += distance(flat(track.position[k]), flat(track.position[k + 1]));
  }
  return length + distance(flat(track.position[k]), flat(goal));
}

class Replay {
 public:
  Replay(const Scenario& scenario, const World& world, const sim::Flight& flight,
         const Baselines& baselines)
      : scenario_(scenario), world_(world), flight_(flight), baselines_(baselines) {
    for (int robot = 0; robot < world.team.size(); ++robot) {
      plain_.push_back(std::make_unique<PlainSearch>(world.team, robot, scenario.robots[robot]));
    }
    if (baselines.new_goals) {
      grid_ = std::make_unique<GridSearch>(world.team, GridSearch::Length::shortened);
      tight_grid_ = std::make_unique<GridSearch>(world.team, GridSearch::Length::tight);
    }
  }

  /// Keeps the baseline's word up to date, whichever rule the robot flies by.
  void follow(const AgentCore& core) {
    peers_.clear();
    for (const Peer& peer : core.protocol().members().peers()) peers_.push_back(&peer.committed);
    plain_[core.robot()]->advance(core.now(), core.protocol().own(), peers_);
  }

  /// Notes how our own replan went, once it is over.
  void settle() {
    if (pending_ == nullptr) return;
    Answer& ours = comparisons.back().attempts["ours"].answer;
    const Claim* claim = pending_->navigator().current();
    ours.solved = pending_->navigator().settled() || (claim && !claim->route.blockers.any());
    ours.expanded = static_cast<int>(nodes_of(*pending_) - nodes_before_);
    pending_ = nullptr;
  }

  void before_replan(const AgentCore& core) {
    settle();
    const std::size_t index = replans++;
    const Intent& intent = core.navigator().intent();
    if (index >= flight_.replans.size() || !intent.has_goal) return;
    const Goal& goal = intent.destination;
    if (baselines_.new_goals) {
      if (!goal.home && goal != last_goal_) compare(core, flight_.replans[index], goal);
    } else if (index % baselines_.every == 0) {
      compare(core, flight_.replans[index], goal);
    }
  }

  std::vector<Comparison> comparisons;
  std::size_t replans = 0;

 private:
  void compare(const AgentCore& core, const sim::ReplanTime& replan, const Goal& goal) {
    follow(core);
    const Motion& own = core.protocol().own();
    auto& attempts = comparisons.emplace_back().attempts;
    attempts["ours"].ms = replan.replan_ms;
    attempts["plain"] = timed(
        [&] { return plain_[core.robot()]->solve(own, peers_, core.now() + lead, goal.position); });
    pending_ = &core;
    nodes_before_ = nodes_of(core);
    if (!baselines_.new_goals) return;

    last_goal_ = goal;
    own.at(core.now()).write_cable(core.now(), cable_);
    attempts["grid"] = timed([&] { return grid_->solve(cable_, goal.position); });
    attempts["grid_tight"] = timed([&] { return tight_grid_->solve(cable_, goal.position); });
    attempts["ours"].answer.length =
        flown_to(flight_.planned.tracks[0], replan.t, goal.position + world_.origin,
                 scenario_.mission.goal_tolerance);
  }

  const Scenario& scenario_;
  const World& world_;
  const sim::Flight& flight_;
  Baselines baselines_;
  std::vector<std::unique_ptr<PlainSearch>> plain_;
  std::unique_ptr<GridSearch> grid_;
  std::unique_ptr<GridSearch> tight_grid_;
  std::vector<const Motion*> peers_;
  CablePolyline cable_;
  std::optional<Goal> last_goal_;
  const AgentCore* pending_ = nullptr;
  std::uint64_t nodes_before_ = 0;
};

}  // namespace

std::vector<Comparison> replay(const Scenario& scenario, sim::FlightOptions options,
                               const sim::Flight& flight, const Baselines& baselines) {
  if (baselines.every == 0 && !baselines.new_goals) return {};
  Replay again(scenario, *options.world, flight, baselines);
  options.before_replan = [&](const Agent& agent) {
    again.before_replan(AgentAccess::core(agent));
  };
  options.watch = [&](double /*time*/, std::span<const Agent> agents) {
    again.settle();
    for (const Agent& agent : agents) again.follow(AgentAccess::core(agent));
  };
  if (sim::fly(scenario, options).end_time_s != flight.end_time_s ||
      again.replans != flight.replans.size()) {
    throw Error("the mission did not repeat itself, so its queries cannot be replayed");
  }
  return std::move(again.comparisons);
}

}  // namespace tetherplan::bench
