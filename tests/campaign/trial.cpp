#include "campaign/trial.hpp"

#include <fmt/format.h>

#include "campaign/ceiling_use.hpp"
#include "campaign/rough_host.hpp"
#include "check/flown.hpp"
#include "geometry/vec.hpp"
#include "io/validate.hpp"
#include "sim/flight.hpp"

namespace tetherplan::campaign {
namespace {

bool moved_lately(const Track& track) {
  constexpr std::size_t ten_seconds = 200;
  const auto last = std::span(track.velocity).last(std::min(ten_seconds, track.velocity.size()));
  return std::ranges::any_of(last, [](const Vec3& velocity) { return norm(velocity) > 0.01; });
}

Trial classify(const Scenario& scenario, const sim::Flight& flight) {
  const Verdict verdict = sim::judge(scenario, flight);
  if (verdict.ok) return {};
  for (const Fault& fault : verdict.faults) {
    if (fault.kind != "mission" || flight.ending == sim::Ending::finished) {
      return {fault.kind, fmt::format("at {:.2f} s {}", fault.t, fault.message)};
    }
  }
  Trial trial{"impossible", fmt::format("at {:.2f} s", flight.end_time_s)};
  if (flight.ending != sim::Ending::impossible) {
    trial.kind = std::ranges::any_of(flight.planned.tracks, moved_lately) ? "livelock" : "deadlock";
  }
  for (std::size_t i = 0; i < flight.statuses.size(); ++i) {
    if (flight.statuses[i].activity == Activity::arrived) continue;
    trial.detail += fmt::format("; {}: {}", scenario.robots[i].name, flight.statuses[i].message);
  }
  return trial;
}

Trial classify(const Scenario& scenario, const RoughFlight& flight) {
  for (const Fault& fault :
       check_flown(sim::with_room_for_vehicles(scenario), flight.flown).faults) {
    if (fault.kind != "mission" || flight.finished) {
      return {fault.kind, fmt::format("at {:.2f} s {}", fault.t, fault.message)};
    }
  }
  if (flight.finished) return {};
  Trial trial{"deadlock", fmt::format("at {:.2f} s", flight.flown.tracks[0].t.back())};
  for (std::size_t i = 0; i < flight.statuses.size(); ++i) {
    const Status& status = flight.statuses[i];
    if (status.activity == Activity::cable_unknown && flight.misled[i])
      trial.kind = "cable_unknown";
    if (status.activity == Activity::arrived) continue;
    trial.detail += fmt::format("; {}: {}", scenario.robots[i].name, status.message);
  }
  return trial;
}

template <typename Fly>
Trial timed(const Scenario& scenario, Fly fly) {
  const double began = sim::thread_cpu_s();
  Trial trial;
  try {
    require_valid(scenario);
    trial = fly();
  } catch (const std::exception& error) {
    trial = {"error", error.what()};
  }
  trial.cpu_s = sim::thread_cpu_s() - began;
  return trial;
}

}  // namespace

Trial try_mission(const Scenario& scenario, std::uint64_t seed, Rule rule, double patience) {
  return timed(scenario, [&] {
    const sim::Flight flight =
        sim::fly(scenario, {.simulation = {.seed = seed, .rule = rule}, .patience = patience});
    Trial trial = classify(scenario, flight);
    trial.flown_s = flight.end_time_s;
    return trial;
  });
}

Trial try_with_physics(const Scenario& scenario, std::uint64_t seed, double patience) {
  return timed(scenario, [&] {
    const sim::Flight flight =
        sim::fly(scenario, {.simulation = {.seed = seed, .physics = true}, .patience = patience});
    Trial trial = classify(scenario, flight);
    if (!flight.flown || !flight.physics) return trial;
    const CeilingUse use = ceiling_use(scenario, *flight.flown, flight.physics->frames);
    if (trial.kind.empty() && use.share > 1) {
      trial = {"ceiling", fmt::format("at {:.2f} s the cable of {} was {:.2f} times as far out",
                                      use.t, scenario.robots[use.robot].name, use.share)};
    }
    trial.flown_s = flight.end_time_s;
    trial.ceiling_used = use.share;
    return trial;
  });
}

Trial try_on_vehicles(const Scenario& scenario, std::uint64_t seed, double patience) {
  return timed(scenario, [&] {
    const RoughFlight flight = fly_roughly(scenario, random_faults(scenario, seed), seed, patience);
    Trial trial = classify(scenario, flight);
    trial.flown_s = flight.flown.tracks[0].t.back();
    return trial;
  });
}

}  // namespace tetherplan::campaign
