#include "measure.hpp"

#include <malloc.h>

namespace tetherplan::bench {
namespace {

/// Counts what is reserved, whether or not it was ever touched.
double heap_bytes() {
  const auto heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd);
}

/// The agents go when the flight ends, and their heap with them.
double heap_of_one_agent(const Scenario& scenario, sim::FlightOptions options, double flown_s) {
  double with_agents = 0;
  options.watch = [&](double time, std::span<const Agent>) {
    if (time >= flown_s) with_agents = heap_bytes();
  };
  const sim::Flight flight = sim::fly(scenario, options);
  return (with_agents - heap_bytes()) / static_cast<double>(scenario.robots.size());
}

}  // namespace

Measurement measure(const Scenario& scenario, const Settings& settings) {
  const double without_world = heap_bytes();
  sim::FlightOptions options{.world = AgentAccess::make_world(scenario, settings.rule, false)};
  const double world_bytes = heap_bytes() - without_world;
  options.simulation.rule = settings.rule;

  Measurement all;
  for (int k = 0; k < settings.seeds; ++k) {
    options.simulation.seed = k + 1;
    const double began = sim::thread_cpu_s();
    const sim::Flight flight = sim::fly(scenario, options);
    const Verdict verdict = settings.judge ? sim::judge(scenario, flight) : Verdict{};
    Outcome outcome{.finished = flight.ending == sim::Ending::finished,
                    .mission_time_s = verdict.mission_time_s,
                    .flown_s = flight.end_time_s,
                    .cpu_s = sim::thread_cpu_s() - began,
                    .bytes_sent = static_cast<double>(flight.messages.bytes)};
    for (const Fault& fault : verdict.faults) outcome.faults.push_back(fault.kind);
    if (settings.memory && k == 0) {
      outcome.agent_bytes = world_bytes + heap_of_one_agent(scenario, options, flight.end_time_s);
    }
    all.outcomes.push_back(outcome);
    all.replans.insert(all.replans.end(), flight.replans.begin(), flight.replans.end());
    for (const Comparison& comparison : replay(scenario, options, flight, settings.baselines)) {
      all.comparisons.push_back(comparison);
    }
  }
  return all;
}

}  // namespace tetherplan::bench
