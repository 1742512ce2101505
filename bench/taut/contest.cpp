#include "taut/contest.hpp"

#include "agent/agent_core.hpp"
#include "mission/sequencer.hpp"
#include "sim/flight.hpp"
#include "taut/hert.hpp"
#include "taut/timetable.hpp"

namespace tetherplan::bench {
namespace {

SetResult plan_centrally(HertPlanner& planner, const StraightCables& world, const Places& places,
                         const Places& goals) {
  const double began = sim::thread_cpu_s();
  const std::optional<std::vector<Leg>> plan = planner.plan(places, goals);
  const std::vector<Leg> legs = plan.value_or(std::vector<Leg>{});
  const std::vector<Slot> slots = timetable(world, legs);
  SetResult result{.solved = plan.has_value(), .plan_ms = 1e3 * (sim::thread_cpu_s() - began)};
  result.first_ms = result.plan_ms;

  double elapsed = 0;
  for (std::size_t k = 0; k < legs.size(); ++k) {
    // A robot that stops at full jerk is within the tolerance this long before it is at rest.
    const Vec3 jerk = world.scenario().robots[legs[k].robot].max_jerk;
    const double early =
        std::cbrt(6 * world.scenario().mission.goal_tolerance / std::min({jerk.x, jerk.y, jerk.z}));
    elapsed += slots[k].end - slots[k].begin;
    result.one_by_one_s = std::max(result.one_by_one_s, elapsed - early);
    result.flight_s = std::max(result.flight_s, slots[k].end - early);
    result.length_m += distance(legs[k].from, legs[k].to) / world.size();
  }
  return result;
}

std::vector<SetResult> run_hert(const Scenario& scenario) {
  const StraightCables world(scenario);
  HertPlanner planner(world);
  std::vector<SetResult> results;
  Places places = starts_of(scenario);
  for (std::size_t set = 0; set < scenario.robots[0].goals.size(); ++set) {
    Places goals;
    for (const Robot& robot : scenario.robots) goals.push_back(robot.goals[set].position);
    results.push_back(plan_centrally(planner, world, places, goals));
    places = goals;
  }
  return results;
}

/// The sample at which the team reached each set, as far as it got.
std::vector<std::size_t> arrivals(const Scenario& scenario, const Log& log) {
  mission::Sequencer sequencer(scenario);
  std::vector<std::size_t> samples;
  for (std::size_t k = 0; k < log.tracks[0].t.size() && !sequencer.done(0); ++k) {
    for (std::size_t robot = 0; robot < log.tracks.size(); ++robot) {
      sequencer.observe(robot, {log.tracks[robot].t[k], log.tracks[robot].position[k]});
    }
    for (std::size_t robot = 0; robot < log.tracks.size(); ++robot) sequencer.advance(robot);
    if (sequencer.progress(0).leg > samples.size()) samples.push_back(k);
  }
  return samples;
}

/// For each robot, the times of the samples at which it had a route.
using Routed = std::vector<std::vector<double>>;

/// What the team spent after one sample, and up to another.
SetResult spent(const sim::Flight& flight, const Routed& routed, std::size_t from, std::size_t to) {
  const std::vector<Track>& tracks = flight.planned.tracks;
  const double begin = from > 0 ? tracks[0].t[from] : -infinity;
  SetResult result;
  for (const sim::ReplanTime& replan : flight.replans) {
    if (replan.t <= begin || replan.t > tracks[0].t[to]) continue;
    result.plan_ms += replan.replan_ms;
    const auto first = std::ranges::upper_bound(routed[replan.robot], begin);
    if (first == routed[replan.robot].end() || replan.t <= *first) {
      result.first_ms += replan.replan_ms;
    }
  }
  for (const Track& track : tracks) {
    for (std::size_t k = from; k < to; ++k) {
      result.length_m += distance(track.position[k], track.position[k + 1]);
    }
  }
  result.length_m /= static_cast<double>(tracks.size());
  return result;
}

std::vector<SetResult> run_ours(const Scenario& scenario) {
  Routed routed(scenario.robots.size());
  sim::FlightOptions options;
  options.watch = [&](double time, std::span<const Agent> agents) {
    for (std::size_t k = 0; k < agents.size(); ++k) {
      if (AgentAccess::core(agents[k]).navigator().current()) routed[k].push_back(time);
    }
  };
  const sim::Flight flight = sim::fly(scenario, options);
  double first_fault = infinity;
  for (const Fault& fault : sim::judge(scenario, flight).faults) {
    if (fault.kind != "mission") first_fault = std::min(first_fault, fault.t);
  }

  const std::vector<double>& times = flight.planned.tracks[0].t;
  const std::vector<std::size_t> reached = arrivals(scenario, flight.planned);
  std::vector<SetResult> results(scenario.robots[0].goals.size());
  for (std::size_t set = 0; set < reached.size(); ++set) {
    const std::size_t from = set > 0 ? reached[set - 1] : 0;
    const std::size_t to = set + 1 < results.size() ? reached[set] : times.size() - 1;
    results[set] = spent(flight, routed, from, to);
    results[set].solved = times[to] < first_fault;
    results[set].flight_s = times[reached[set]] - times[from];
  }
  return results;
}

}  // namespace

Contest against_hert(const Scenario& scenario) {
  return {.ours = run_ours(scenario), .hert = run_hert(scenario)};
}

}  // namespace tetherplan::bench
